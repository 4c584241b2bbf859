import { v } from 'claimcheck';
import fc from 'fast-check';
import { seeded } from '../../support/seeded.js';

// The reference counts in millionths, as bigints. The rules get the same amounts as text.
const amount = fc
  .tuple(fc.oneof(fc.bigInt(-40n, 40n), fc.bigInt(-(10n ** 25n), 10n ** 25n)), fc.nat(8))
  .map(([digits, zeros]) => digits * 10n ** BigInt(zeros));
const nonZero = amount.filter((n) => n !== 0n);
const text = (millionths) => `${millionths}e-6`;

test('multiple agrees with integer arithmetic', () => {
  const agrees = (x, n, times) =>
    v.multiple(text(n)).validate(text(x)) === (x % n === 0n) &&
    v.multiple(text(n)).validate(x) === ((x * 10n ** 6n) % n === 0n) &&
    v.multiple(text(n)).validate(text(n * times));
  fc.assert(fc.property(amount, nonZero, amount, agrees), seeded(1000));
});

test('range agrees with counting', () => {
  const small = fc.bigInt(-3n, 12n);
  const agrees = (start, step, count, steps, off) => {
    const members = Array.from({ length: count }, (_, at) => start + BigInt(at) * step);
    const chain = v.range(text(start), text(start + BigInt(count) * step), text(step));
    const x = start + steps * step + off;
    return chain.validate(text(x)) === members.includes(x);
  };
  const count = fc.integer({ min: 1, max: 10 });
  fc.assert(fc.property(amount, nonZero, count, small, fc.bigInt(-1n, 1n), agrees), seeded(1000));
});

test('perfectSquare tells a square from its neighbours', () => {
  const square = v.perfectSquare();
  const agrees = (n) =>
    square.validate(String(n * n)) && !square.validate(n * n + 1n) && !square.validate(n * n - 1n);
  fc.assert(fc.property(fc.bigInt(2n, 10n ** 200n), agrees), seeded(300));
});
