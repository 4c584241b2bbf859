export * from './email.js';
export * from './ip.js';
export * from './url.js';
