export * from './cards.js';
export * from './banking.js';
export * from './vat.js';
export * from './goods.js';
export * from './iso-codes.js';
export * from './locale.js';
export * from './postal-code.js';
export * from './passport.js';
