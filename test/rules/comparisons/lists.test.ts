import { v } from 'claimcheck';
import { mistakes, outcome, rows } from '../../support/rows.js';

rows('unique', v.unique(), {
  passes: [[], [1, '1', 1n, [1], { 0: 1 }], [null, undefined], [{ a: 1 }, { a: 1, b: undefined }]],
  fails: [
    [NaN, NaN],
    [0, -0],
    [undefined, undefined],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ],
  says: [['ab', '"ab" must be a list without duplicates']],
  saysUnderNot: [[[1], 'the list must contain duplicates']],
});

rows('unique in a shape', v.shape({ tags: v.unique() }), {
  says: [[{ tags: ['a', 'b', 'a'] }, 'tags.2 must not repeat an earlier entry']],
});

rows('unique by a key', v.unique('id'), {
  passes: [
    [{ id: 1 }, { id: 2 }],
    [{}, {}, null, 1, 1],
  ],
  fails: [
    [
      { id: [1], n: 1 },
      { id: [1], n: 2 },
    ],
    [{ id: null }, { id: null }],
  ],
});

rows('unique by a key that every object inherits', v.unique('constructor'), { passes: [[{}, {}]] });

rows('unique by a dotted key', v.unique('user.id'), {
  passes: [[{ user: { id: 1 } }, { user: { id: 2 } }]],
  fails: [[{ 'user.id': 1 }, { 'user.id': 1 }]],
});

test('unique blames the key of the first repeat', () => {
  const list = [1, 2, 1, 2].map((id) => ({ user: { id } }));
  expect(outcome(v.unique('user.id'), list).issues).toMatchObject([
    { id: 'unique', path: [2, 'user', 'id'] },
  ]);
});

rows('sorted', v.sorted('ASC'), {
  passes: [
    [],
    [1],
    [1, 1, 2],
    ['2', 9n, '10'],
    ['10', '9', 'a'],
    ['2024-12-31', new Date('2025-01-01')],
    'abc',
  ],
  fails: [[1, NaN], [1, 'a'], [null], [[1], [2]], 'ba', 12, new Set([1])],
  says: [[[2, 1], 'the list must be sorted in ascending order']],
});

rows('sorted downwards', v.sorted('DESC'), {
  passes: [[2, 2, 1], 'cba'],
  says: [[[1, 2], 'the list must be sorted in descending order']],
  saysUnderNot: [[[2, 1], 'the list must not be sorted in descending order']],
});

mistakes('a rule for lists', [
  [() => v.unique((item) => item.id), 'the name of a key'],
  [() => v.sorted('up'), 'one of ASC, DESC'],
]);
