import { builtIn } from '../../messages/built-in.js';
import * as rules from './rules.js';

type Rules = typeof rules;
export interface UploadsRules extends Rules {}

/** Uploaded files. */
export const uploads: UploadsRules = /* @__PURE__ */ builtIn(rules);
