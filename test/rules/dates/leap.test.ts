import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';

rows('leapDate', v.leapDate(), {
  passes: ['2024-02-29', '2024-02-29T23:30-08:00', new Date('2000-02-29T23:59Z')],
  fails: ['2023-02-29', '2024-03-29', '2024-03-01T00:30+01:00', new Date(NaN), 2024, null],
  says: [['2024-02-28', '"2024-02-28" must be February 29 of a leap year']],
});

rows('leapDate in a format', v.leapDate('DD.MM.YYYY'), {
  passes: ['29.02.2024', new Date('2024-02-29')],
  fails: ['29.02.2023', '2024-02-29'],
});

rows('leapYear', v.leapYear(), {
  passes: [
    2024,
    2000,
    2024n,
    '2024',
    '0004-06-01',
    '2024-12-31T23:00-05:00',
    new Date('2024-01-01'),
  ],
  fails: [2023, 1900, 2024.5, 1e300, NaN, '', ' 2024', '2024-02-30', new Date('2025-01-01'), null],
});
