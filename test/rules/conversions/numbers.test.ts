import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const NOT_NUMBERS = [
  '',
  ' ',
  '-',
  '.',
  'e7',
  '1e',
  '0x10',
  'NaN',
  'Infinity',
  '#DIV/0!',
  '2²',
  '½',
];
const OTHER_KINDS = [null, undefined, true, [], ['1'], {}, new Date(0), NaN, Infinity, Symbol()];

rows('toNumber with no locale', v.toNumber(), {
  gives: [
    ['12', 12],
    [' 12.5\r\n', 12.5],
    ['\ufeff12', 12],
    ['\u00a012\u202f', 12],
    ['\u202d12\u202c', 12],
    ['+7', 7],
    ['−0.75', -0.75],
    ['–3', -3],
    ['-0', 0],
    ['007', 7],
    ['.5', 0.5],
    ['5.', 5],
    ['1.234', 1.234],
    ['1.2345E+03', 1234.5],
    ['6.02214076e23', 6.02214076e23],
    ['0.12345678901234567890123', 0.12345678901234568],
    ['１２３', 123],
    ['－１２３４．５', -1234.5],
    ['1,234.5', 1234.5],
    ['1,234,567', 1234567],
    ['12,34,567.5', 1234567.5],
    ['1 234.5', 1234.5],
    ["1'234.5", 1234.5],
    ['1’234.5', 1234.5],
    [1.5, 1.5],
    [12n, 12],
  ],
  fails: [...NOT_NUMBERS, ...OTHER_KINDS, '1 2', '12 34', '1,23,4', "1'234 567", '--1', '١٢٣'],
  says: [
    ['abc', '"abc" must be a number'],
    [
      '1,234',
      '"1,234" has a separator that could mark either thousands or decimals: write it like 1234.5',
    ],
    ...['12,5', '0,123', '1 234,5', '1.234,5', '1.234.567'].map((text) => [
      text,
      `"${text}" has a separator in an unexpected place: write it like 1234.5`,
    ]),
    ...['$12', '12 €', '12%', '12 kg', 'about 12'].map((text) => [
      text,
      `"${text}" must be a number alone, with no unit, currency or other text`,
    ]),
    ...['(0.75)', '3-'].map((text) => [
      text,
      `"${text}" must have a minus sign in front if it is negative, and no brackets`,
    ]),
    ...['9007199254740993', '1e999999999', '1e-999'].map((text) => [
      text,
      `"${text}" has too many digits to be kept as a number`,
    ]),
  ],
  saysUnderNot: [['1', '"1" must not be a number']],
});

const BY_LOCALE = {
  en: { gives: { '1,234': 1234, '1.234': 1.234, '1,234.5': 1234.5 }, fails: ['1,5', '1.234,5'] },
  de: {
    gives: { '1.234,5': 1234.5, '1.234': 1234, '1,234': 1.234, '1 234,5': 1234.5, '1,5E+03': 1500 },
    fails: ['1.5', '0.123', '1,234.5', '1.23.456', '31.12.2025', '١٢٣'],
  },
  'de-AT': { gives: { '1.234,5': 1234.5, '1.234.567': 1234567 }, fails: ['1.234'] },
  'de-CH': { gives: { "1'234.5": 1234.5, '1’234': 1234, '1.234': 1.234 }, fails: ['1,234', '1,5'] },
  fr: {
    gives: { '1 234,5': 1234.5, '1\u202f234,5': 1234.5, '1\u00a0234': 1234, ',5': 0.5, '1.5': 1.5 },
    fails: ['1.234', '1,234.5', '12 34,5'],
  },
  sv: { gives: { '−1 234,5': -1234.5 } },
  'en-IN': { gives: { '12,34,567.5': 1234567.5, '1,234': 1234 } },
  hi: { gives: { '१२,३४,५६७.५': 1234567.5 } },
  ja: { gives: { '１，２３４': 1234, '１２３': 123 } },
  ar: { gives: { '١٢٣': 123, '١٢٫٥': 12.5 } },
  'ar-EG': { gives: { '\u061c-١٬٢٣٤٫٥': -1234.5, '12.5': 12.5 } },
  'ar-MA': { gives: { '١٫٢٣٤': 1.234, '1.234': 1234 } },
  fa: { gives: { '\u200e−۱٬۲۳۴٫۵': -1234.5 } },
};

for (const [locale, { gives, fails }] of Object.entries(BY_LOCALE)) {
  rows(`toNumber in ${locale}`, v.toNumber({ locale }), { gives: Object.entries(gives), fails });
}

rows("toNumber's remedy in a locale", v.toNumber({ locale: 'de' }), {
  gives: [[1.234, 1.234]],
  says: [['1.5', '"1.5" has a separator in an unexpected place: write it like 1234,5']],
});

rows('toInt', v.toInt(), {
  gives: [
    [' 8080', 8080],
    ['-3', -3],
    ['-0', 0],
    [-0, 0],
    ['1200.0', 1200],
    ['1200.000', 1200],
    ['1.2E+03', 1200],
    ['1 200', 1200],
    ['1,000,000', 1000000],
    ['１２３', 123],
    ['9007199254740991', Number.MAX_SAFE_INTEGER],
    [12, 12],
    [12n, 12],
  ],
  fails: [
    ...NOT_NUMBERS,
    ...OTHER_KINDS,
    1.5,
    '1.0000000000000000001',
    '1e-999',
    2 ** 53,
    2n ** 53n,
  ],
  says: [
    ['12.5', '"12.5" must be a whole number'],
    ...['1,200', '1.200', '1.000'].map((text) => [
      text,
      `"${text}" has a separator that could mark either thousands or decimals: write it like 1234`,
    ]),
    ...['9007199254740992', '1e999999999'].map((text) => [
      text,
      `"${text}" must be a whole number between -9,007,199,254,740,991 and 9,007,199,254,740,991`,
    ]),
  ],
});

rows('toInt in de', v.toInt({ locale: 'de' }), {
  gives: [
    ['1.000', 1000],
    ['1,000', 1],
  ],
  fails: ['1,5'],
});

rows('a rule after toInt', v.toInt().equals(18), {
  gives: [['18', 18]],
  says: [['x', '"x" must be a whole number']],
});

rows('toBigint', v.toBigint(), {
  gives: [
    ['9007199254740993', 9007199254740993n],
    [' −12 ', -12n],
    ['0', 0n],
    ['0e999999999', 0n],
    ['1.5e30', 15n * 10n ** 29n],
    ['1,000,000', 1000000n],
    ['1e9999', 10n ** 9999n],
    [1200, 1200n],
    [5n, 5n],
  ],
  fails: [...NOT_NUMBERS, ...OTHER_KINDS, '1.5', 1.5, '1,000', '1e-999999999'],
  says: [[2 ** 53, '9007199254740992 is so large that it may have been rounded: send it as text']],
});

test.each([
  ['an exponent', '1e10000'],
  ['a huge exponent', `1e${'9'.repeat(400)}`],
  ['a megabyte of digits', '7'.repeat(1e6)],
])('toBigint refuses %s, under not too', (_, text) => {
  for (const chain of [v.toBigint(), v.not(v.toBigint())]) {
    expect(chain.named('Id').report(text).issues).toMatchObject([
      { message: 'Id must not have more than 10,000 digits' },
    ]);
    expect(chain.validate(text)).toBe(false);
  }
});

mistakes('a locale option', [
  [() => v.toInt('de'), 'must be an object'],
  [() => v.toInt({ lang: 'de' }), 'no option "lang"'],
  [() => v.toNumber({ locale: 5 }), 'language tag'],
  [() => v.toNumber({ locale: 'de_DE' }), 'no locale "de_DE"'],
  [() => v.toNumber({ locale: 'zz' }), 'no locale "zz"'],
]);
