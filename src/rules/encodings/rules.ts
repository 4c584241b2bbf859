export * from './bases.js';
export * from './hash.js';
export * from './hex-rgb-color.js';
export * from './identifiers.js';
export * from './json.js';
export * from './uuid.js';
export * from './version.js';
