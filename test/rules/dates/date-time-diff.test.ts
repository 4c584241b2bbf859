import { v } from 'claimcheck';
import { mistakes, outcome, rows } from '../../support/rows.js';

const options = { now: new Date('2025-03-15T12:00:00Z') };

test.each([
  ['2007-03-15', 18, 'years'],
  ['2007-03-15T12:00:01Z', 17, 'years'],
  ['2026-03-14', 0, 'years'],
  ['2026-03-15', -1, 'years'],
  ['2024-12-16', 2, 'months'],
  ['2025-05-15', -2, 'months'],
  ['2025-03-01', 2, 'weeks'],
  ['2025-03-01', 14, 'days'],
  ['2025-03-15', 0, 'days'],
  ['2025-03-16', -1, 'days'],
  ['2025-03-16T00:00Z', 0, 'days'],
  ['2025-03-15', 12, 'hours'],
  ['2025-03-15T12:00+01:30', 90, 'minutes'],
  [new Date('2025-03-15T12:00:02.900Z'), -2, 'seconds'],
])('since %p, %i %s have passed', (value, count, unit) => {
  const chain = v.dateTimeDiff(
    unit,
    v.callback((passed) => Object.is(passed, count)),
  );
  expect(outcome(chain, value, options)).toMatchObject({ valid: true, value });
});

rows('dateTimeDiff', v.dateTimeDiff('days', v.between(0, 30)).named('Issued'), {
  options,
  passes: ['2025-02-13'],
  fails: ['2025-03-16', 5, null, new Date(NaN)],
  says: [
    ['2025-02-12', 'The number of days since Issued must be between 0 and 30'],
    ['recently', 'Issued must be a valid date, such as 2025-12-31'],
  ],
  saysUnderNot: [['2025-03-01', 'The number of days since Issued must not be between 0 and 30']],
});

rows('dateTimeDiff in a shape', v.shape({ born: v.dateTimeDiff('years', v.min(18)) }), {
  options,
  says: [[{ born: '2020-01-01' }, 'The number of years since born must be at least 18']],
});

mistakes('dateTimeDiff', [
  [() => v.dateTimeDiff('day', v.min(1)), 'must be one of years'],
  [() => v.dateTimeDiff('days', 30), 'must be a chain'],
]);
