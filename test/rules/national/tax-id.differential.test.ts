import { v } from 'claimcheck';
import fc from 'fast-check';
import isTaxID from 'validator/lib/isTaxID.js';
import { seeded } from '../../support/seeded.js';

const DATE = '[1-4]\\d0[1-9][0-3]\\d';
const TEN_DIGITS = [...'0123456789'];

// The locales and ranges in which validator is right. Each payload is tried with every last digit.
test.each([
  ['bg-BG', `${DATE}\\d{3}`],
  ['cs-CZ', '[67]\\d[05][1-9][0-3]\\d{4}'],
  ['de-AT', '[1-9]\\d{7}'],
  ['de-DE', '[1-3][1-3][3-5][4-6]7890[1-3][1-6]'],
  ['el-GR', '[1-4]\\d{7}'],
  ['en-US', '\\d{8}'],
  ['es-AR', '2[037]\\d{8}'],
  ['et-EE', `[3-6]${DATE}[1-6]\\d\\d`],
  ['hr-HR', '\\d{10}'],
  ['hu-HU', '8\\d{8}'],
  ['nl-NL', '[1-9]\\d{7}'],
  ['pt-PT', '[1256]\\d{7}'],
  ['ro-RO', `[1256]${DATE}\\d{5}`],
  ['sl-SI', '[1-9]\\d{6}'],
  ['uk-UA', '[1-4][5-9]\\d{7}'],
])('taxId(%s) agrees with validator', (locale, layout) => {
  const chain = v.taxId(locale);
  fc.assert(
    fc.property(fc.stringMatching(new RegExp(`^${layout}$`)), (payload) => {
      const numbers = TEN_DIGITS.map((digit) => payload + digit);
      expect(numbers.filter((number) => chain.validate(number))).toEqual(
        numbers.filter((number) => isTaxID(number, locale)),
      );
    }),
    seeded(100),
  );
});
