export { livrErrors, type LivrErrors } from './errors.js';
export { fromLivr, type LivrOptions } from './from-livr.js';
export type { LivrAlias, LivrRules } from './document.js';
