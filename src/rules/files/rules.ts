export * from './entries.js';
export * from './permissions.js';
export * from './size.js';
