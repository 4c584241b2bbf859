export * from './bounds.js';
export * from './equality.js';
export * from './length.js';
