import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';
import { NOT_NUMERIC } from './not-numeric.js';

const ZEROS = [0, -0, 0n, '-0.0', '0e5'];

rows('positive', v.positive(), {
  passes: [Number.MIN_VALUE, Infinity, 1n, '+7', '1e-999999999'],
  fails: [...NOT_NUMERIC, ...ZEROS, -1n, '-1e-999'],
  says: [[-1, '-1 must be a positive number']],
});

rows('negative', v.negative(), {
  passes: [-0.1, -Infinity, -1n, '-1e-999999999'],
  fails: [...NOT_NUMERIC, ...ZEROS, 1, '1e-999'],
  saysUnderNot: [[-1, '-1 must not be a negative number']],
});

rows('finite', v.finite(), {
  passes: [0, 1n, '1e999'],
  fails: [...NOT_NUMERIC, Infinity, -Infinity],
});
rows('infinite', v.infinite(), {
  passes: [Infinity, -Infinity],
  fails: [...NOT_NUMERIC, 1, '1e999', 'Infinity'],
});
rows('nan', v.nan(), { passes: [NaN], fails: [0, 'NaN', 'abc', undefined, new Date(NaN)] });

rows('latitude', v.latitude(), {
  passes: [-90, 90, 0n, '90.000', '-33.87'],
  fails: [...NOT_NUMERIC, -90.01, '90.00000000000000000001', Infinity],
  says: [[91, '91 must be a latitude from -90 to 90']],
});

rows('longitude', v.longitude(), {
  passes: [-180, 180, '91'],
  fails: [...NOT_NUMERIC, 180.01, '-180.00000000000000000001', '1e999999999'],
});

rows('range', v.range(1, 10, 3), {
  passes: [1, 4n, '7.0', '0.7e1'],
  fails: [...NOT_NUMERIC, -2, 10, 4.5, Infinity, '1e999999999', '4.0000000000000000001'],
  says: [[2, '2 must be a number from 1 to just before 10, in steps of 3']],
});
rows('range by ones', v.range(-2, 2), { passes: [-2, 0, 1], fails: [2, 0.5, '1e-999999999'] });
rows('range downwards', v.range(1, 0, -0.1), { passes: [1, 0.7, 0.1], fails: [0, 1.1, 0.1 + 0.2] });
rows('range past 2^53', v.range('9007199254740993', 10n ** 17n, 2), {
  passes: ['9007199254740995'],
  fails: ['9007199254740994', 9007199254740991],
});

mistakes('range', [
  [() => v.range(5), 'the stop must be a finite number'],
  [() => v.range('a', 5), 'the start must be a finite number'],
  [() => v.range(0, '1e999999999'), 'at most 1000 digits'],
  [() => v.range(0, 5, 0), 'the step must lead'],
  [() => v.range(5, 0), 'the step must lead'],
  [() => v.range(5, 5), 'the step must lead'],
]);
