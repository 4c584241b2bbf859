import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const doubled = v.toInt().transform((n) => n * 2);

rows('transform', doubled.equals(8), {
  gives: [['4', 8]],
  fails: ['5'],
  says: [['x', '"x" must be a whole number']],
});

test('transform is not called after a failure', () => {
  const fn = jest.fn();
  expect(v.required().transform(fn).report('').valid).toBe(false);
  expect(fn).not.toHaveBeenCalled();
});

test('transform gets its surroundings', () => {
  const price = v.transform((n, { context, path }) => `${path}: ${n} ${context}`);
  expect(v.shape({ price }).claim({ price: 5 }, { context: 'EUR' })).toEqual({
    price: 'price: 5 EUR',
  });
});

test('transform runs once for a value, though a failed union is walked again to explain it', () => {
  const fn = jest.fn((n) => n);
  expect(v.anyOf(v.transform(fn).equals(1), v.equals(2)).report(3).valid).toBe(false);
  expect(fn).toHaveBeenCalledTimes(1);
});

test('what transform throws propagates, through not too', () => {
  const broken = v.transform(() => JSON.parse('{'));
  expect(() => v.not(broken).validate(1)).toThrow(/JSON/);
});

test('transformAsync hands its result to later rules', async () => {
  const chain = doubled.transformAsync(async (n) => n + 1).equals(9);
  await expect(chain.claimAsync('4')).resolves.toBe(9);
  await expect(chain.validateAsync('5')).resolves.toBe(false);
});

mistakes('transform', [
  [() => v.transform('trim'), 'takes a function'],
  [() => v.transformAsync(), 'takes a function'],
  [() => v.transform(async () => 1).claim(0), 'transformAsync()'],
  [() => v.transformAsync(async () => 1).claim(0), 'Async'],
]);
