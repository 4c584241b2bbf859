import { v } from 'claimcheck';
import { rows } from '../../support/rows';

for (const [title, chain] of Object.entries({
  'optional(c)': v.optional(v.email().maxLength(20)),
  'optional() first': v.optional().email().maxLength(20),
  'optional() in the middle': v.email().optional().maxLength(20),
})) {
  rows(title, chain, {
    gives: [
      [undefined, undefined],
      [null, null],
      ['', null],
      ['a@example.org', 'a@example.org'],
    ],
    fails: [' ', 0, false, 'a-long-name@example.org'],
  });
}

rows('nullable', v.intType().nullable(), { passes: [null, 1], fails: [undefined, ''] });
rows('undefinable', v.undefinable(v.intType()), { passes: [undefined, 1], fails: [null, ''] });
rows('both', v.nullable().undefinable().intType(), { passes: [undefined, null], fails: [''] });
rows('rules after optional(c)', v.optional(v.intType()).required(), { passes: [1], fails: [''] });

for (const name of ['required', 'notOptional']) {
  rows(name, v[name](), { passes: [0, false, ' ', []], fails: [undefined, null, ''] });
}

rows('notEmpty', v.notEmpty(), {
  passes: [0, false, '0', [null], { a: undefined }, new Date(0)],
  fails: [undefined, null, '', ' \n', [], {}, new Map(), new Set(), new Uint8Array()],
});

rows('notBlank', v.notBlank(), {
  passes: [1, true, '00', [0, ['a']]],
  fails: [null, ' ', 0, 0n, '0', false, [], [0, [' '], { a: false }], new Set([0])],
});

test('notBlank survives 100,000 levels and a cycle', () => {
  let deep = ['a'];
  for (let level = 0; level < 100_000; level++) deep = [deep];
  const cycle = [0];
  cycle.push(cycle);
  expect([deep, cycle].map((value) => v.notBlank().validate(value))).toEqual([true, false]);
});
