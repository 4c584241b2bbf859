import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

rows('min of a number', v.min(3), {
  passes: [3, 3.5, Infinity, 3n, '3', '+7', '1e3', '3.000000000000000000001'],
  fails: [
    2.999,
    NaN,
    -Infinity,
    2n,
    '2.999999999999999999999',
    '',
    ' 4',
    '0x10',
    true,
    null,
    undefined,
    [4],
    new Date(),
  ],
  says: [
    [2, '2 must be at least 3'],
    ['abcd', '"abcd" must be a number of at least 3'],
  ],
  saysUnderNot: [[3, '3 must be less than 3']],
});

rows('max of a number', v.max(-1.5), {
  passes: [-1.5, -2n, '-1.50'],
  fails: [-1, NaN, null],
  says: [
    [0, '0 must be at most -1.5'],
    ['a', '"a" must be a number of at most -1.5'],
  ],
});

rows('max beyond 2^53', v.max('9007199254740992'), {
  passes: ['9007199254740992', 2 ** 53, 9007199254740992n],
  fails: ['9007199254740993', 9007199254740993n, '1e999999999'],
});

rows('min of a bigint', v.min(10n), { passes: [10, 10n, '10'], fails: [9.5, 9n] });
rows('max of Infinity', v.max(Infinity), { passes: [Infinity, '1e999'], fails: [NaN, 'a'] });

rows('greaterThan', v.greaterThan(0), {
  passes: [5e-324, '1e-999', 1n],
  fails: [-0, '0.0', NaN],
  says: [[0, '0 must be greater than 0']],
  saysUnderNot: [[1, '1 must be at most 0']],
});

rows('lessThan', v.lessThan(10), {
  passes: [9.9, '9'],
  says: [[10, '10 must be less than 10']],
});

rows('between', v.between(1, 1000), {
  passes: [1, 1000, '500'],
  fails: [0, 1000.1, NaN, [5]],
  says: [
    [0, '0 must be between 1 and 1,000'],
    ['x', '"x" must be a number between 1 and 1,000'],
  ],
  saysUnderNot: [[5, '5 must not be between 1 and 1,000']],
});

rows('between a number and a numeric string', v.between(1, '10'), {
  passes: [9, '9'],
  fails: [11],
});

rows('betweenExclusive', v.betweenExclusive(0, 1), {
  passes: [0.5, '0.5'],
  fails: [0, '1'],
  says: [[1, '1 must be greater than 0 and less than 1']],
});

rows('between two days', v.between('2025-01-01', '2025-01-31'), {
  passes: [
    '2025-01-01',
    '2025-01-31',
    '2025-01-31T23:59:59.999Z',
    '2025-01-31 23:59',
    '2025-02-01T00:30+01:00',
    new Date('2025-01-01T00:00:00Z'),
  ],
  fails: [
    '2024-12-31T23:59:59.999Z',
    '2025-01-31T23:30-0100',
    '2025-01',
    '2025-01-15x',
    'Jan 5, 2025',
    Date.UTC(2025, 0, 5),
    new Date(NaN),
  ],
  says: [['2025-02-01', '"2025-02-01" must be a date between 2025-01-01 and 2025-01-31']],
});

rows('greaterThan a day', v.greaterThan('2025-01-31'), {
  passes: ['2025-02-01', '2025-02-01T00:00Z'],
  fails: ['2025-01-31', '2025-01-31T23:59:59.9999Z'],
});

rows('min of a moment', v.min(new Date('2025-01-31T12:00:00Z')), {
  passes: ['2025-01-31', '2025-01-31T12:00', '2025-01-31t12:00:00,5z', '2025-01-31T07:00-05'],
  fails: ['2025-01-30', '2025-01-31T11:59:59.999'],
  says: [[5, '5 must be a date no earlier than 2025-01-31T12:00:00.000Z']],
});

rows('the calendar of bounds', v.min('0001-01-01'), {
  passes: [
    '0033-04-15',
    '2024-02-29',
    '2000-02-29',
    '2016-12-31T23:59:60Z',
    '2016-12-31T15:59:60-08:00',
    '1960-12-31T23:59:60Z',
  ],
  fails: [
    '0000-12-31',
    '2100-02-29',
    '2025-04-31',
    '2025-13-01',
    '2025-00-10',
    '2025-01-00',
    '2025-01-01T24:00',
    '2025-01-01T12:60',
    '2025-01-01T12:00:60Z',
    '2025-01-01T12:00+24:00',
    '2025-01-01Z',
    '2025-01-01\n',
  ],
});

rows('a year below 100', v.max('0100-01-01'), { passes: ['0099-12-31'], fails: ['1999-12-31'] });

rows('between two texts', v.between('a', 'f'), {
  passes: ['a', 'cat', 'f'],
  fails: ['A', 'fa', '', 1, ['b']],
  says: [['g', '"g" must be text that sorts between "a" and "f"']],
});

rows('a sensitive bound', v.min(5000).sensitive(), {
  says: [[1, 'the value must be at least (hidden)']],
});

mistakes('a bound', [
  [() => v.min(), 'a number, a valid date or text'],
  [() => v.min(NaN), 'a number, a valid date or text'],
  [() => v.min(''), 'a number, a valid date or text'],
  [() => v.max(null), 'a number, a valid date or text'],
  [() => v.max(new Date(NaN)), 'a number, a valid date or text'],
  [() => v.max('2025-02-30'), 'not a real date'],
  [() => v.between(1), 'a number, a valid date or text'],
  [() => v.between(5, 2), 'the minimum is greater than the maximum'],
  [() => v.between('2025-02-01', '2025-01-01'), 'the minimum is greater than the maximum'],
  [() => v.between(1, '2025-01-01'), 'two numbers, two dates or two texts'],
  [() => v.between('1', 'z'), 'two numbers, two dates or two texts'],
]);
