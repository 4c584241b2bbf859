export * from './file.js';
export * from './extension.js';
