import { v } from 'claimcheck';
import { outcome, rows } from '../../support/rows.js';

const other = v.ref('other');
const beside = (own) => v.shape({ own, other: v.alwaysValid() });
const pairs = (list) => list.map(([own, other]) => ({ own, other }));

for (const [rule, args, passes, fails] of [
  [
    'min',
    [other],
    [
      [2, 2],
      ['2025-01-02', new Date(0)],
      ['b', 'a'],
    ],
    [
      [1, '2'],
      [1, true],
      [1, 'a'],
    ],
  ],
  ['max', [other], [[2, 2n]], [[3, 2]]],
  [
    'greaterThan',
    [other],
    [
      [3, 2],
      [0, null],
      [0, ''],
      [0, undefined],
    ],
    [[2, 2]],
  ],
  ['lessThan', [other], [[1, 2]], [[2, 2]]],
  [
    'between',
    [1, other],
    [
      [2, 2],
      [9, null],
    ],
    [
      [3, 2],
      [0, null],
      [2, 0],
    ],
  ],
  [
    'betweenExclusive',
    [other, 5],
    [[3, 2]],
    [
      [2, 2],
      [5, 2],
    ],
  ],
  [
    'equals',
    [other],
    [[{ a: [1] }, { a: [1] }]],
    [
      ['a', undefined],
      [1, '1'],
    ],
  ],
  ['identical', [other], [['a', 'a']], [[[], []]]],
  ['equivalent', [other], [['a', 'A']], [['a', 'b']]],
  [
    'in',
    [other],
    [
      [1, [1, 2]],
      [1, new Set([1])],
    ],
    [
      [3, [1, 2]],
      ['a', 'abc'],
      [1, undefined],
    ],
  ],
  [
    'in',
    [['none', other]],
    [
      ['none', 1],
      [1, 1],
    ],
    [[2, 1]],
  ],
  [
    'length',
    [other, other],
    [
      ['ab', 2],
      ['ab', '2'],
      ['ab', null],
    ],
    [
      ['ab', 3],
      ['ab', 'x'],
      [1, null],
    ],
  ],
  [
    'length',
    [1, other, false],
    [['ab', 3]],
    [
      ['ab', 2],
      ['a', 3],
    ],
  ],
  [
    'minLength',
    [other],
    [[[1], 1]],
    [
      [[1], 2],
      ['😀', 1.5],
    ],
  ],
  ['maxLength', [other], [[[1], 1]], [[[1], 0]]],
  ['byteLength', [null, other], [['é', 2]], [['é', 1]]],
  [
    'contains',
    [other],
    [['abc', 'b']],
    [
      ['abc', 'x'],
      ['undefined', undefined],
    ],
  ],
  ['containsAny', [other], [['abc', ['x', 'b']]], [['abc', 'b']]],
  ['containsCount', ['a', other], [['aba', 2]], [['aba', 1]]],
  ['startsWith', [other], [['abc', 'a']], [['abc', 'b']]],
  ['endsWith', [other], [['abc', 'c']], [['abc', 'b']]],
  ['subset', [other], [[[1], [1, 2]]], [[[3], [1, 2]]]],
]) {
  rows(`${rule} with a reference`, beside(v[rule](...args)), {
    passes: pairs(passes),
    fails: pairs(fails),
  });
}

rows(
  'the message of an ordering',
  v.shape({ end: v.min(v.ref('start')), start: v.required().named('the start') }),
  {
    says: [
      [{ start: 2, end: 1 }, 'end must be at least the start'],
      [{ start: 2, end: 'x' }, 'end must be a number of at least the start'],
      [{ start: '2025-01-02', end: '2025-01-01' }, 'end must be a date no earlier than the start'],
      [{ end: 1 }, 'the start is required'],
    ],
  },
);

rows('the message of in', beside(v.in(other)), {
  says: [[{ own: 1, other: [2] }, 'own must be one of other']],
});

rows('the message of length', beside(v.length(other, null)), {
  says: [[{ own: 'a', other: 2 }, 'own must have a length of at least other']],
});

test('an issue names the field referred to, and never its value', () => {
  expect(outcome(beside(v.equals(other)), { own: 'a', other: 's3cret' }).issues).toEqual([
    {
      id: 'equals',
      path: ['own'],
      message: 'own must be equal to other',
      params: { value: 'other' },
    },
  ]);
});
