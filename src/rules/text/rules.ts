export * from './character-classes.js';
export * from './whitespace.js';
export * from './letter-case.js';
export * from './charset.js';
export * from './emoji.js';
export * from './names.js';
export * from './regex.js';
export * from './strong-password.js';
