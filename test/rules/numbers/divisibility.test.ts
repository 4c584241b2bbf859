import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';
import { NOT_NUMERIC } from './not-numeric.js';

const EVEN = [0, -0, -2, 1e300, 4n, '4.0', '1e1', '0.2e1', '1e999999999'];
const ODD = [1, -3, 5n, '5.00', '10e-1', '9007199254740993'];
const NOT_WHOLE = [...NOT_NUMERIC, 0.2, '2.5', Infinity, '2e-999999999'];

rows('even', v.even(), {
  passes: EVEN,
  fails: [...ODD, ...NOT_WHOLE],
  says: [[3, '3 must be an even number']],
});
rows('odd', v.odd(), {
  passes: ODD,
  fails: [...EVEN, ...NOT_WHOLE],
  says: [[2, '2 must be an odd number']],
});

rows('multiple', v.multiple(3), {
  passes: [0, -9, 9n, '3e999999999', '1'.repeat(999), 3n ** 5000n],
  fails: [...NOT_WHOLE, '1e999999999', '1'.repeat(1000), 2n ** 5000n],
  says: [[4, '4 must be a multiple of 3']],
  saysUnderNot: [[6, '6 must not be a multiple of 3']],
});
rows('multiple of a decimal', v.multiple(0.1), {
  passes: [0.3, 7, 7n, '-1.10'],
  fails: [0.1 + 0.2, 0.05],
});
rows('multiple of a negative', v.multiple('-0.25'), { passes: [1.75, -1], fails: [0.1] });
rows('multiple of a power of two', v.multiple(8192), {
  passes: ['1e13', '1e999999999'],
  fails: ['1e12'],
});
rows('multiple past 2^53', v.multiple(2n ** 53n + 1n), {
  passes: [0, '18014398509481986'],
  fails: [2 ** 53],
});

rows('factor', v.factor(12), {
  passes: [1, -4, 12n, '6.0'],
  fails: [...NOT_WHOLE, 0, 1.5, 24, '1e999999999'],
  says: [[5, '5 must be a factor of 12']],
});
rows('factor of 0', v.factor(0), { passes: [0, 7, '1e999999999'], fails: NOT_WHOLE });
rows('factor past 2^53', v.factor('9007199254740993'), { passes: [3], fails: [2] });

mistakes('multiple and factor', [
  [() => v.multiple(0), 'must not be 0'],
  [() => v.multiple(), 'must be a finite number'],
  [() => v.multiple(Infinity), 'must be a finite number'],
  [() => v.multiple('1e-999999999'), 'at most 1000 digits'],
  [() => v.factor(1.5), 'must be a whole number'],
]);
