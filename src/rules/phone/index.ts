import { builtIn } from '../../messages/built-in.js';
import * as rules from './rules.js';

type Rules = typeof rules;
export interface PhoneRules extends Rules {}

/** Telephone numbers. */
export const phone: PhoneRules = /* @__PURE__ */ builtIn(rules);
