export * from './brazilian.js';
export * from './bsn.js';
export * from './hetu.js';
export * from './iberian.js';
export * from './polish.js';
export * from './qq.js';
export * from './tax-id.js';
