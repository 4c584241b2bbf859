import { v } from 'claimcheck';
import { heat, mistakes, rows } from '../../support/rows.js';

const now = new Date('2025-06-15T12:00:00Z');
const options = { now };
const NOT_DATES = ['', '2025-02-30', '15.06.2020', '2020', 0, new Date(NaN), null, undefined, {}];
const EARLIER = ['2025-06-14', '2025-06-15T11:59:59.999', '2025-06-15T13:00+02:00', new Date(0)];
const LATER = ['2025-06-16', '2025-06-15T12:00:00.001Z', '2025-06-15T11:00-02:00', new Date(2e12)];
const NEITHER = [now, '2025-06-15', ...NOT_DATES];

for (const [title, chain, wanted] of [
  ['past', v.past(), 'in the past'],
  ['before now', v.before(), 'in the past'],
  ['before a moment', v.before(now), 'before 2025-06-15T12:00:00.000Z'],
]) {
  rows(title, chain.named('Day'), {
    options,
    passes: EARLIER,
    fails: [...LATER, ...NEITHER],
    says: [
      [now, `Day must be ${wanted}`],
      ['soon', 'Day must be a valid date, such as 2025-12-31'],
    ],
    saysUnderNot: [[EARLIER[0], `Day must not be ${wanted}`]],
  });
}

for (const [title, chain, wanted] of [
  ['future', v.future(), 'in the future'],
  ['after now', v.after(), 'in the future'],
  ['after a moment', v.after('2025-06-15T12:00Z'), 'after 2025-06-15T12:00Z'],
]) {
  rows(title, chain.named('Day'), {
    options,
    passes: LATER,
    fails: [...EARLIER, ...NEITHER],
    says: [[now, `Day must be ${wanted}`]],
  });
}

rows('after a whole day', v.after('2025-06-15'), {
  passes: ['2025-06-16T00:00Z'],
  fails: ['2025-06-15T23:59:59.999Z'],
});

const stay = v.shape({ from: v.optional(v.toDate()), to: v.toDate().after(v.ref('from')) });

rows('after another field', stay, {
  passes: [{ from: 'Jun 1, 2025', to: '2025-06-02' }, { to: '2025-06-02' }],
  says: [[{ from: '2025-06-02', to: '2025-06-02' }, 'to must be after from']],
});

test('now is read at each run', () => {
  let time = now.getTime();
  const clock = { now: () => time };
  const chain = heat(v.future(), '2025-06-16', clock);
  expect(chain.validate('2025-06-16', clock)).toBe(true);
  time = Date.UTC(2026, 0);
  expect(chain.validate('2025-06-16', clock)).toBe(false);
  expect(chain.validate(new Date(Date.now() + 60_000))).toBe(true);
});

test('a later change to the bound does not reach the chain', () => {
  const bound = new Date(now);
  const chain = v.before(bound);
  bound.setTime(0);
  expect(chain.validate('2020-01-01')).toBe(true);
});

mistakes('a bound', [
  [() => v.before('tomorrow'), 'valid Date'],
  [() => v.after(new Date(NaN)), 'valid Date'],
  [() => v.after(null), 'valid Date'],
]);
