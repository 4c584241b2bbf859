export * from './sign.js';
export * from './finite.js';
export * from './divisibility.js';
export * from './range.js';
export * from './places.js';
export * from './sequences.js';
export * from './coordinates.js';
export * from './notations.js';
