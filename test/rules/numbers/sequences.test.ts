import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';
import { NOT_NUMERIC } from './not-numeric.js';

const NEVER = [...NOT_NUMERIC, -1, 2.25, Infinity, '-1e999999999', '1e-999999999'];
const UP_TO_3000 = Array.from({ length: 3000 }, (_, n) => n);
const FIBONACCI = [0n, 1n];
while (FIBONACCI.length < 4000) FIBONACCI.push(FIBONACCI.at(-1) + FIBONACCI.at(-2));

test.each([
  ['primeNumber', (n) => n > 1 && UP_TO_3000.slice(2, n).every((d) => n % d !== 0)],
  ['perfectSquare', (n) => Number.isInteger(Math.sqrt(n))],
  ['fibonacci', (n) => FIBONACCI.slice(0, 20).includes(BigInt(n))],
])('%s agrees with its definition on small numbers', (rule, belongs) => {
  const chain = v[rule]();
  expect(UP_TO_3000.filter((n) => chain.validate(n))).toEqual(UP_TO_3000.filter(belongs));
});

rows('primeNumber', v.primeNumber(), {
  passes: ['13.0', '1.3e1', 2 ** 31 - 1, String(2n ** 61n - 1n)],
  // Composites that pass Miller-Rabin for the first 4, 9 and 12 primes.
  fails: [
    ...NEVER,
    -7,
    3215031751,
    '3825123056546413051',
    399165290221n * 798330580441n,
    '9'.repeat(24),
  ],
  says: [[9, '9 must be a prime number']],
});

rows('perfectSquare', v.perfectSquare(), {
  passes: ['16.0', '1e998', (2n ** 100n + 1n) ** 2n],
  fails: [...NEVER, -4, '1e999', 2 ** 52 + 1, (2n ** 100n + 1n) ** 2n - 1n],
  says: [[8, '8 must be a perfect square']],
});

rows('fibonacci', v.fibonacci(), {
  passes: ['8.0', String(FIBONACCI[90]), FIBONACCI[3999]],
  fails: [...NEVER, String(FIBONACCI[90] + 1n), FIBONACCI[3999] - 1n],
  says: [[4, '4 must be a Fibonacci number']],
});

describe.each([
  ['primeNumber', 24, '24'],
  ['perfectSquare', 1000, '1,000'],
  ['fibonacci', 1000, '1,000'],
])('%s past %i digits', (rule, digits, shown) => {
  test.each([
    ['the first such number', 10n ** BigInt(digits)],
    ['the same as text', `1${'0'.repeat(digits)}`],
    ['an exponent', '1e999999999'],
    ['a megabyte', '7'.repeat(1e6)],
  ])('refuses %s, under not too', (_, value) => {
    const chain = v[rule]().named('It');
    expect(chain.report(value).issues.map(({ message }) => message)).toEqual([
      `It is too large to check: it must have at most ${shown} digits`,
    ]);
    expect(v.not(chain).validate(value)).toBe(false);
  });
});
