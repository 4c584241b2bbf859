export * from './uuid.js';
export * from './version.js';
