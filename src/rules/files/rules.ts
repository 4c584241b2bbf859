export * from './content.js';
export * from './entries.js';
export * from './permissions.js';
export * from './size.js';
