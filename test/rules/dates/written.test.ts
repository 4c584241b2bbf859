import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const NOT_TEXT = [new Date(0), 20250102, null, undefined, ['2025-01-02'], Symbol()];

rows('date', v.date(), {
  passes: ['2025-12-31', '2024-02-29', '2000-02-29', '0033-04-15'],
  fails: ['1900-02-29', '2025-06-31', '2025-1-2', '2025-01-02\n', '2025-01-02T00:00Z', ...NOT_TEXT],
  says: [['２０２５-01-02', '"２０２５-01-02" must be a valid date in the format YYYY-MM-DD']],
  saysUnderNot: [['2025-01-02', '"2025-01-02" must not be a date in the format YYYY-MM-DD']],
});

rows('time', v.time(), {
  passes: ['00:00:00', '23:59:59'],
  fails: ['24:00:00', '12:60:00', '23:59:60', '9:00:00', '12:00', '12:00:00Z', ...NOT_TEXT],
});

rows('dateTime', v.dateTime(), {
  passes: [
    '2025-01-02T14:30:00Z',
    '2025-01-02t14:30:00.123456789z',
    '2025-01-02T14:30:00-03:30',
    '2017-01-01T08:59:60+09:00',
  ],
  fails: [
    '2100-02-29T08:00:00Z',
    '2025-01-02T14:30:00',
    '2025-01-02T14:30Z',
    '2025-01-02 14:30:00Z',
    '2025-01-02T14:30:00+0100',
    '2025-01-02T14:30:60Z',
    ...NOT_TEXT,
  ],
  says: [['x', '"x" must be a valid date and time with an offset, such as 2025-12-31T14:30:00Z']],
});

const FORMATS = [
  ['date', 'rfc3339', ['2025-01-02'], ['2025-01-02T14:30:00Z']],
  ['date', 'DD.MM.YYYY', ['31.12.2025'], ['1.12.2025', '31x12x2025', '31.11.2025', ' 31.12.2025']],
  [
    'date',
    'D/M/YY',
    ['1/2/25', '01/02/25', '29/2/00'],
    ['29/2/01', '0/1/25', '1/0/25', '1/2/2025'],
  ],
  ['date', 'YYYYMMDD', ['20250102'], ['2025012', '20251301']],
  ['date', 'MM-DD', ['02-29'], ['02-30']],
  ['date', 'YYYY-MM', ['2025-12'], ['2025-13']],
  ['date', 'MMM D, YYYY', ['Dec 25, 2018', 'DEC 5, 2018'], ['December 25, 2018', 'Dec 25 2018']],
  [
    'date',
    'Do [of] MMMM',
    ['1st', '2nd', '3rd', '4th', '11th', '13th', '20th', '22nd', '31st'].map((n) => `${n} of May`),
    ['1th of May', '11st of May', '12nd of May', '1 of May', '1st of Jan'],
  ],
  ['date', 'ddd YYYY-MM-DD', ['Tue 2018-12-25'], ['Wed 2018-12-25', 'Tuesday 2018-12-25']],
  ['date', 'dddd', ['Monday'], ['Mon']],
  ['date', 'YYYY年M月D日', ['2025年1月2日'], ['2025年2月30日']],
  ['time', 'H:mm', ['9:05', '09:05', '23:59'], ['24:00', '9:5']],
  ['time', 'Hmm', ['905', '2359'], ['960']],
  ['time', 'hh:mm A', ['12:00 AM', '02:30 pm'], ['00:30 AM', '13:00 PM', '02:30']],
  ['time', 'HH:mm:ss.SSS', ['14:30:00.250'], ['14:30:00.25']],
  ['time', 'HH:mmZ', ['14:30+05:30', '14:30Z'], ['14:30+0530', '14:30+24:00', '14:30']],
  ['time', 'HH:mmZZ', ['14:30+0530'], ['14:30+05:30', '14:30+0560']],
  ['time', 'rfc3339', ['14:30:00Z', '00:59:60.5+01:00'], ['14:30:00', '14:30Z', '00:59:60Z']],
  // In Denver this hour was skipped, and in Kiritimati this day.
  ['dateTime', 'YYYY-MM-DD HH:mm', ['2025-03-09 02:30', '1994-12-31 12:00'], ['2025-03-09T02:30']],
  ['dateTime', 'YYYY-MM-DDTHH:mm', ['2025-01-02T14:30'], ['2025-01-02 14:30']],
  ['dateTime', 'X', ['1735828200', '-1.5'], ['1735828200000', '1e9']],
  ['dateTime', 'x', ['1735828200000'], ['1.5']],
];

for (const [rule, format, passes, fails] of FORMATS) {
  rows(`${rule} in ${format}`, v[rule](format), { passes, fails });
}

mistakes('a format', [
  [() => v.date(null), 'must be a string'],
  [() => v.date(''), 'has no token'],
  [() => v.date('Y-m-d'), '"Y" is no token'],
  [() => v.date('yyyy-MM-dd'), '"yyyy" is no token'],
  [() => v.date('YYYY-mm-DD'), 'MM is the month and mm the minute'],
  [() => v.date('DMYYYY'), 'ambiguous'],
  [() => v.time('HH:MM'), 'MM is the month and mm the minute'],
  [() => v.dateTime('YYYY-MM-DD HH:MM'), 'has a part twice'],
]);
