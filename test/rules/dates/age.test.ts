import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const on = (day) => ({ now: new Date(day) });

rows('minAge', v.minAge(18).named('Birthday'), {
  options: on('2025-06-15T00:00Z'),
  passes: ['2007-06-15', '2007-06-15T23:00-08:00', new Date('2007-06-15T23:59Z'), '1925-12-31'],
  fails: ['2007-07-01', new Date(NaN), 30, '30', null],
  says: [
    ['2007-06-16', 'Birthday must be at least 18 years ago'],
    ['2050-01-01', 'Birthday must not be in the future'],
    ['15.06.2000', 'Birthday must be a valid date, such as 2025-12-31'],
  ],
});

rows('maxAge', v.maxAge(1).named('Birthday'), {
  options: on('2025-06-15T23:59Z'),
  passes: ['2023-06-16', '2025-06-15'],
  fails: ['2025-06-16'],
  says: [['2023-06-15', 'Birthday must give an age of at most 1 year']],
});

rows('minAge in a format', v.minAge(18, 'DD.MM.YYYY'), {
  options: on('2025-06-15'),
  passes: ['15.06.2007', new Date(0)],
  fails: ['16.06.2007'],
  says: [['2000-01-01', '"2000-01-01" must be a valid date in the format DD.MM.YYYY']],
});

test.each([
  [18, '2026-02-28T23:59Z', false],
  [18, '2026-03-01', true],
  [20, '2028-02-29', true],
])('whether someone born on February 29 is %i on %s', (years, day, verdict) => {
  expect(v.minAge(years).validate('2008-02-29', on(day))).toBe(verdict);
});

mistakes('an age', [
  [() => v.minAge('18'), 'whole number of years'],
  [() => v.maxAge(-1), 'whole number of years'],
  [() => v.minAge(18, 'DD.MM.'), 'needs a year'],
]);
