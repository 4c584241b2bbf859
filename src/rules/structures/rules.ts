export * from './collections.js';
export * from './form/form.js';
export * from './keys.js';
export * from './lists.js';
export * from './shape.js';
export * from './siblings.js';
export * from './variant.js';
