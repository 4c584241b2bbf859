import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const dates = (table) => Object.entries(table).map(([text, iso]) => [text, new Date(iso)]);
const saying = (rest, texts) => texts.map((text) => [text, `"${text}" ${rest}`]);

rows('toDate with no format', v.toDate(), {
  gives: [
    ...dates({
      '2025-01-02': '2025-01-02',
      '\ufeff 2025-01-02\r': '2025-01-02',
      '0033-04-15': '0033-04-15',
      '2025-01-02 14:30': '2025-01-02T14:30Z',
      '2025-01-02T14:30:15.25': '2025-01-02T14:30:15.250Z',
      '2025-01-02t14:30:00z': '2025-01-02T14:30Z',
      '2025-01-02T14:30:00+05:30': '2025-01-02T09:00Z',
      '2025-01-02 14:30:00 −0100': '2025-01-02T15:30Z',
      '2025-01-02 14:30:00 UTC': '2025-01-02T14:30Z',
      '2025-1-2 9:05': '2025-01-02T09:05Z',
      '2025/01/02 14:30:00': '2025-01-02T14:30Z',
      '２０２５／０１／０２': '2025-01-02',
      '2025年1月2日': '2025-01-02',
      '31.12.2025': '2025-12-31',
      '31. 12. 2025': '2025-12-31',
      '31/12/2025': '2025-12-31',
      '12/31/2025': '2025-12-31',
      '04/04/2025': '2025-04-04',
      '12/31/2025, 12:05:09\u202fAM': '2025-12-31T00:05:09Z',
      'Dec 25, 2018': '2018-12-25',
      'DECEMBER 25th 2018': '2018-12-25',
      'Sept. 3, 2018': '2018-09-03',
      '4 Mar 2018': '2018-03-04',
      '25-Dec-2018': '2018-12-25',
      '25Dec2018': '2018-12-25',
      'Tuesday, December 25, 2018 at 2:30pm': '2018-12-25T14:30Z',
      'Dec 25, 2018 12:00 p.m.': '2018-12-25T12:00Z',
      'Tue, 25 Dec 2018 14:30:00 GMT': '2018-12-25T14:30Z',
      'Tue Dec 25 2018 14:30:00 GMT+0100': '2018-12-25T13:30Z',
      'Tue Dec 25 2018 14:30:00 GMT+0100 (Mitteleuropäische Normalzeit)': '2018-12-25T13:30Z',
    }),
    [new Date(5), new Date(5)],
  ],
  fails: [
    '',
    '2025-01',
    '14:30',
    'Dec 25',
    '2025-01-02 14:30 EST',
    new Date(NaN),
    0,
    null,
    [],
    true,
  ],
  says: [
    ...saying('must be a date, such as 2025-12-31', ['tomorrow']),
    ...saying('could have either the day or the month first: write it like 2025-12-31', [
      '03/04/2025',
      '3.4.2025',
      '03-04-2025 14:30',
    ]),
    ...saying('must be a date and time that exist in the calendar', [
      '2025-02-29',
      '31/04/2025',
      '13/13/2025',
      '2025-01-02 24:30',
      '2025-01-02 14:30 am',
      'Mon, 25 Dec 2018',
    ]),
    ...saying('has a year of only two digits: write it like 2025-12-31', ['12/25/18', '25-Dec-18']),
    ...saying('is a number, which could stand for several dates: write it like 2025-12-31', [
      '46022',
      '45659.6041666667',
      '1735828200',
    ]),
  ],
});

const BY_FORMAT = {
  'DD.MM.YYYY': { '31.12.2025': '2025-12-31', ' 3.4.2025 ': '2025-04-03' },
  'DD/MM/YYYY': { '03/04/2025': '2025-04-03' },
  'MM/DD/YYYY': { '03/04/2025': '2025-03-04' },
  'M/D/YY': { '1/2/68': '2068-01-02', '1/2/69': '1969-01-02' },
  'MMM D, YYYY': { 'Dec 25, 2018': '2018-12-25', 'december 25 2018': '2018-12-25' },
  'YYYY-MM-DD HH:mm': {
    '2025-01-02 14:30': '2025-01-02T14:30Z',
    '2025-01-02T14:30': '2025-01-02T14:30Z',
  },
  'D/M/YYYY h:mm A Z': { '2/1/2025 2:30PM +0100': '2025-01-02T13:30Z' },
  'YYYY年M月D日 H：mm': { '2025年1月2日 14：30': '2025-01-02T14:30Z' },
  'MM/YYYY': { '7/2027': '2027-07-01' },
  YYYYMMDD: { 20250102: '2025-01-02' },
  X: { 1735828200: '2025-01-02T14:30Z', '-1.5': '1969-12-31T23:59:58.500Z' },
  x: { 1735828200001: '2025-01-02T14:30:00.001Z' },
  rfc3339: { '2025-01-02T14:30:00+01:00': '2025-01-02T13:30Z' },
};

for (const [format, table] of Object.entries(BY_FORMAT)) {
  rows(`toDate in ${format}`, v.toDate(format), { gives: dates(table), fails: ['', '2025-01-02'] });
}

rows('toDate of digits with no separator', v.toDate('YYYYMMDD'), { fails: ['2025112'] });

rows('toDate of a timestamp', v.toDate('X'), {
  gives: [[1735828200, new Date('2025-01-02T14:30Z')]],
  fails: [1735828200000, NaN],
});

rows('toDate with several formats', v.toDate('DD/MM/YYYY', 'MM/DD/YYYY'), {
  gives: dates({
    '31/12/2025': '2025-12-31',
    '12/31/2025': '2025-12-31',
    '4/4/2025': '2025-04-04',
  }),
  says: [
    ...saying('could be more than one date, as it fits several of DD/MM/YYYY and MM/DD/YYYY', [
      '03/04/2025',
    ]),
    ...saying('must be a valid date in the format DD/MM/YYYY or MM/DD/YYYY', ['30/02/2025']),
  ],
});

mistakes('toDate', [
  [() => v.toDate(['YYYY']), 'must be a string'],
  [() => v.toDate('dd.MM.yyyy'), '"dd" is no token'],
  [() => v.toDate('DD.MM.'), 'incomplete'],
  [() => v.toDate('YYYY-mm-DD'), 'incomplete'],
  [() => v.toDate('YYYY-MM-DD hh:mm'), 'A for h'],
]);
