export * from './character-classes.js';
export * from './whitespace.js';
export * from './regex.js';
