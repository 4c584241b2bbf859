import isISO31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import isISO4217 from 'validator/lib/isISO4217.js';
import { unwrap } from '../validator-function.js';

export function isCountry(code: string): boolean {
  return unwrap(isISO31661Alpha2)(code);
}

/** `Intl` would not do: its list has no metals or funds, and differs from one runtime to the next. */
export function isCurrency(code: string): boolean {
  // validator's list ends before these were assigned, in 2024 and 2025.
  return unwrap(isISO4217)(code) || /^(?:XAD|XCG|ZWG)$/.test(code);
}
