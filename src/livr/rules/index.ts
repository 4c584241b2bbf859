// The rules of LIVR 2.0 and of livr-extra-rules, by their names in camel case.

export * from './comparisons.js';
export * from './formats.js';
export * from './iso-date.js';
export * from './lists.js';
export * from './modifiers.js';
export { default } from './modifiers.js';
export * from './numbers.js';
export { anyObject, hasMethods, instanceOf, nestedObject, variableObject } from './objects.js';
export * from './presence.js';
export * from './siblings.js';
export * from './text.js';
