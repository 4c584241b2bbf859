import isPassportNumber, { locales } from 'validator/lib/isPassportNumber.js';
import { defineRule } from '../../builder/define-rule.js';
import { unwrap } from '../validator-function.js';
import { readCountry } from './country-argument.js';
import { writtenCode } from './written-code.js';

// validator lacks the newer series of most of these, leaves MZ and PH unanchored, and files
// Slovenia under SL, which is Sierra Leone.
const CORRECTED: Readonly<Record<string, RegExp>> = {
  AU: /^[A-Z]{1,2}\d{7}$/,
  CH: /^[A-Z]\w{7}$/,
  ID: /^[A-Z]\d{7}$/,
  IN: /^[A-Z]\w\d{6}$/,
  KR: /^[A-Z]\d{3}\w\d{4}$/,
  MZ: /^(?:[A-Z]{2}\d\d|\d\d[A-Z]{2})\d{5}$/,
  NZ: /^[A-Z]{1,2}\d{6}$/,
  PH: /^[A-Z](?:\d{6}|\d{7}[A-Z]|[A-Z]\d{6,7})$/,
  PT: /^[A-Z]{1,2}\d{6}$/,
  SE: /^(?:\d|[A-Z]{2})\d{7}$/,
  SI: /^P[A-Z]\d{7}$/,
};

function isCovered(country: string): boolean {
  return country in CORRECTED || (country !== 'SL' && (locales as string[]).includes(country));
}

/**
 * A passport number in the layout of the country that issued it. 60 countries are covered; any other
 * is a mistake in the definition.
 *
 * @example
 * v.passport('DE').validate('C01X00T47'); // true
 * v.passport('GB').validate('12345678'); // false
 */
export const passport = defineRule({
  create: (country: string) => {
    const issuer = readCountry(country, isCovered);
    return {
      ...writtenCode(
        (code) => CORRECTED[issuer]?.test(code) ?? unwrap(isPassportNumber)(code, issuer),
      ),
      params: { country: issuer },
    };
  },
  accepts: ['string'],
  templates: {
    default: '{name} must be a valid passport number for {country}',
    negative: '{name} must not be a passport number for {country}',
  },
});
