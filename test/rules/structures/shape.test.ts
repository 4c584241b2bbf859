import { v } from 'claimcheck';
import { mistakes, outcome, rows } from '../../support/rows';

const [int, text] = [v.intType(), v.stringType()];
const fields = { name: v.trim().minLength(2), age: v.optional(v.toInt()) };

rows('shape', v.shape(fields), {
  gives: [
    [
      { name: ' Bo ', age: '3', admin: true },
      { name: 'Bo', age: 3 },
    ],
    [
      new (class {
        get name() {
          return 'Bo';
        }
      })(),
      { name: 'Bo' },
    ],
  ],
  says: [
    [{}, 'name is required'],
    [[], 'the list must be an object'],
    [null, 'null must be an object'],
  ],
});

rows('keep', v.shape(fields, { unknownKeys: 'keep' }), {
  gives: [
    [
      { name: ' Bo', admin: true },
      { name: 'Bo', admin: true },
    ],
  ],
});

rows('reject', v.shape(fields, { unknownKeys: 'reject' }), {
  passes: [{ name: 'Bo' }],
  says: [[{ x: 1, y: 2 }, 'name is required', 'x is not a known field', 'y is not a known field']],
});

test('a missing key stays absent unless a default fills it', () => {
  const chain = v.shape({ a: v.optional(int), b: int.default(1) });
  expect(Object.entries(outcome(chain, {}).value)).toEqual([['b', 1]]);
});

test('rules after a container with a failed item see it as it came in', () => {
  const { issues } = outcome(v.arrayOf(v.toInt()).unique().maxLength(2), ['1', 1, 'x']);
  expect(issues.map(({ id }) => id)).toEqual(['toInt', 'maxLength']);
});

describe('pick, omit, extend and partial', () => {
  const user = v.shape({ id: int, name: text, role: text.default('guest') });

  rows('pick', user.pick('id'), { gives: [[{ id: 1, name: 2 }, { id: 1 }]], fails: [{}] });
  rows('omit', user.omit('id'), { gives: [[{ name: 'a' }, { name: 'a', role: 'guest' }]] });
  rows('extend', user.pick('id').extend({ id: text, n: int }), {
    passes: [{ id: 'a', n: 1 }],
    fails: [{ id: 1, n: 1 }, { id: 'a' }],
  });
  rows('partial', user.partial(), {
    gives: [
      [{}, {}],
      [{ id: 1 }, { id: 1 }],
    ],
    fails: [{ id: null }],
  });
  rows('the rules after the shape stay', user.minLength(1).partial(), {
    passes: [{ id: 1 }],
    fails: [{}],
  });
  rows(
    'the way with unknown keys stays',
    v.shape({ a: int, b: int }, { unknownKeys: 'reject' }).omit('b'),
    {
      fails: [{ a: 1, b: 1 }],
    },
  );

  mistakes('editing', [
    [() => user.pick('email'), 'no field "email"'],
    [() => user.partial({ id: true }), 'takes no arguments'],
    [() => int.partial(), 'must follow shape()'],
    [() => user.callback(() => true).omit('id'), 'may count on all of its fields'],
    [() => user.callback(() => true, { needs: ['id'] }).omit('id'), 'needs "id"'],
    [() => v.shape({ a: int, b: v.min(v.ref('a')) }).omit('a'), 'names no field'],
  ]);
});

describe('shapes that meet add up', () => {
  const a = v.shape({ a: v.toInt() }, { unknownKeys: 'reject' });
  const b = v.shape({ b: v.toInt() });
  for (const [title, chain] of Object.entries({
    allOf: v.allOf(a, b),
    chained: b.shape({ a: v.toInt() }, { unknownKeys: 'reject' }),
    lazy: a.lazy(() => b),
    given: a.given(v.key('a'), b),
    when: v.allOf(v.when(v.key('b'), b), a),
    anyOf: a.anyOf(v.shape({ c: int }), b),
  })) {
    rows(title, chain, {
      gives: [
        [
          { a: '1', b: '2' },
          { a: 1, b: 2 },
        ],
      ],
      says: [[{ a: 1, b: 2, z: 3 }, 'z is not a known field']],
    });
  }

  rows('variant', a.variant('kind', { x: b }), {
    gives: [
      [
        { a: '1', b: '2', kind: 'x' },
        { a: 1, b: 2, kind: 'x' },
      ],
    ],
  });

  rows('on an array', v.anyOf(v.key(0, v.toInt())).key(1), {
    gives: [
      [
        ['1', 2],
        [1, 2],
      ],
    ],
  });

  rows(
    'forms',
    v.allOf(v.form({ id: v.toInt() }), v.form({ id: v.min(1), tags: v.arrayOf(text) })),
    {
      gives: [[new URLSearchParams('id=1&tags=x'), { id: 1, tags: ['x'] }]],
    },
  );

  rows('on one key', v.allOf(a, v.shape({ a: int.min(2) })), {
    gives: [[{ a: '2' }, { a: 2 }]],
    fails: [{ a: '1' }],
  });
});

mistakes('shape', [
  [() => v.shape([int]), 'an object of chains'],
  [() => v.shape({ a: 'string' }), '"a" must be a chain'],
  [() => v.shape({}, { unknownKeys: 'drop' }), 'strip, keep, reject'],
  [() => v.shape({}, { strict: true }), 'no option "strict"'],
]);
