export * from './bounds.js';
export * from './byte-length.js';
export * from './containment.js';
export * from './equality.js';
export * from './length.js';
export * from './sorted.js';
export * from './unique.js';
