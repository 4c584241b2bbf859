import { builtIn } from '../../messages/built-in.js';
import * as rules from './rules.js';

type Rules = typeof rules;
export interface ConversionsRules extends Rules {}

/** Rules that change the value. */
export const conversions: ConversionsRules = /* @__PURE__ */ builtIn(rules);
