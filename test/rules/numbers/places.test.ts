import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';
import { NOT_NUMERIC } from './not-numeric.js';

rows('decimal', v.decimal(2), {
  passes: ['1.50', '-.25', 0.25, '125e-2'],
  fails: [...NOT_NUMERIC, 1.5, '1.500', '1', 1n, '1.25e1', '1,50'],
  says: [['1.5', '"1.5" must be a number with exactly 2 decimal places']],
});
rows('decimal(0)', v.decimal(0), {
  passes: [1, 1n, 1e21, '1e999999999'],
  fails: ['1.0', 1e-7, Infinity],
});

rows('decimalPlaces', v.decimalPlaces(1, 3), {
  passes: [0.5, '1.000'],
  fails: [...NOT_NUMERIC, '1.0000', '1e-999999999'],
  says: [[1, '1 must be a number with 1 to 3 decimal places']],
});
rows('decimalPlaces up to', v.decimalPlaces(null, 1), {
  passes: [1, 1.5],
  says: [[1.25, '1.25 must be a number with at most 1 decimal place']],
});
rows('decimalPlaces from', v.decimalPlaces(2, null), {
  passes: [1e-7],
  says: [[1, '1 must be a number with at least 2 decimal places']],
});

rows('money', v.money(), {
  passes: [0, 19.99, '-19.90', 5n],
  fails: [...NOT_NUMERIC, 0.1 + 0.2, '1.000', '$5', '1,000.00', Infinity],
  says: [[1.005, '1.005 must be an amount with at most 2 decimal places']],
});

mistakes('decimal and decimalPlaces', [
  [() => v.decimal(-1), 'whole number'],
  [() => v.decimal(), 'whole number'],
  [() => v.decimalPlaces(2), 'a minimum and a maximum'],
  [() => v.decimalPlaces(null, null), 'a minimum and a maximum'],
  [() => v.decimalPlaces(3, 2), 'must not be greater'],
]);
