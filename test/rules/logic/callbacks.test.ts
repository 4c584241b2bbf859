import { ComponentException, v } from 'claimcheck';
import { heat, messages, outcome, rows } from '../../support/rows';

rows(
  'callback',
  v.intType().callback((n) => n > 0 && (n < 10 || 'Keep {name} under ten')),
  {
    passes: [1],
    says: [
      [0, '0 must be valid'],
      [10, 'Keep {name} under ten'],
      ['1', '"1" must be a whole number'],
    ],
  },
);

rows('call', v.call(JSON.parse, v.intType()), {
  gives: [['1', '1']],
  says: [['{', '"{" could not be read']],
  fails: ['"a"'],
});

rows('returns', v.returns([2, 3], v.equals(5)), {
  passes: [(a, b) => a + b],
  fails: [(a, b) => a * b, 5],
});

test('a callback blames fields with a list, and an empty one passes', () => {
  const range = v.shape({
    stay: v.callback(({ from, to }) =>
      from <= to
        ? []
        : [
            { path: 'from', message: 'Too late' },
            { path: ['to'], message: 'Too early' },
          ],
    ),
  });
  expect(outcome(range, { stay: { from: 1, to: 2 } }).valid).toBe(true);
  expect(outcome(range, { stay: { from: 2, to: 1 } }).getMessages()).toEqual({
    'stay.from': ['Too late'],
    'stay.to': ['Too early'],
  });
});

test('a callback is told its surroundings, with the input as it came in', () => {
  const seen = jest.fn(() => true);
  const chain = v.shape({ list: v.arrayOf(v.shape({ n: v.toInt().callback(seen) })) });
  const input = { list: [{ n: '1' }] };
  const { signal } = new AbortController();
  outcome(chain, input, { context: 'mine', signal });
  for (const [value, { parent, root, path, context, signal: given }] of seen.mock.calls) {
    expect([value, path, context]).toEqual([1, ['list', 0, 'n'], 'mine']);
    expect([parent === input.list[0], root === input, given === signal]).toEqual([
      true,
      true,
      true,
    ]);
  }
  expect(seen).toHaveBeenCalled();
});

test('a callback, a conversion and bail each stop a chain that has failed', () => {
  const never = jest.fn();
  for (const chain of [v.email().callback(never), v.email().transform(never), v.email().bail()]) {
    expect(messages(chain.intType(), 'x')).toHaveLength(1);
  }
  expect(never).not.toHaveBeenCalled();
  expect(messages(v.toInt().min(5).boolType(), 'x')).toHaveLength(1);
});

test.each([
  ['alone', (c) => c],
  ['not', (c) => v.not(c)],
  ['anyOf', (c) => v.anyOf(c, v.alwaysValid())],
  ['a condition', (c) => v.given(c, v.alwaysValid())],
])('what a callback throws propagates: %s', (_, wrap) => {
  const bug = new TypeError('a bug');
  const chain = wrap(
    v.callback((value) => {
      if (value === 'boom') throw bug;
      return true;
    }),
  );
  expect(() => chain.report('boom')).toThrow(bug);
  expect(() => heat(chain, 1).validate('boom')).toThrow(bug);
});

test.each([
  ['a promise', () => Promise.reject(new Error('late')), 'callbackAsync'],
  ['nothing', () => undefined, 'true, false, a message'],
])('a sync callback that returns %s is a mistake', (_, fn, advice) => {
  expect(() => v.callback(fn).validate(1)).toThrow(ComponentException);
  expect(() => v.callback(fn).validate(1)).toThrow(advice);
});

describe('warn', () => {
  const chain = v.shape({
    password: v.stringType().warn(v.trim().minLength(12)),
    age: v.intType(),
  });

  test('leaves the verdict and the value alone', () => {
    expect(outcome(chain, { password: ' short', age: 1 })).toMatchObject({
      valid: true,
      value: { password: ' short' },
      warnings: [{ id: 'minLength', path: ['password'] }],
    });
  });

  test('stands beside the issues', () => {
    expect(outcome(chain, { password: 'short' })).toMatchObject({
      issues: [{ id: 'required', path: ['age'] }],
      warnings: [{ id: 'minLength' }],
    });
  });

  test('is heard only from the branch that passed', () => {
    const union = v.anyOf(v.warn(v.email()).intType(), v.warn(v.uuid()).stringType());
    expect(outcome(union, 'a').warnings).toMatchObject([{ id: 'uuid' }]);
  });
});

describe('lazy', () => {
  test('lets a chain hold itself, and is resolved once', () => {
    const resolve = jest.fn(() => tree);
    const tree = v.shape({ name: v.trim(), children: v.arrayOf(v.lazy(resolve)) });
    const input = { name: ' a', children: [{ name: 'b ', children: [] }] };
    expect(outcome(tree, input).value).toEqual({
      name: 'a',
      children: [{ name: 'b', children: [] }],
    });
    expect(outcome(tree, { name: 'a', children: [{ name: 'b' }] }).getMessages()).toEqual({
      'children.0.children': ['children.0.children is required'],
    });
    expect(resolve).toHaveBeenCalledTimes(1);
  });

  test('closes on a function that builds its chain anew', () => {
    const list = () => v.arrayOf(v.lazy(list));
    expect(outcome(list(), [[[]], []]).valid).toBe(true);
  });

  test('throws if it never closes, or never goes into the value', () => {
    const endless = () => v.arrayOf(v.lazy(() => endless()));
    const stuck = v.anyOf(
      v.lazy(() => stuck),
      v.intType(),
    );
    expect(() => endless().validate([])).toThrow('never closes');
    expect(() => stuck.validate(1)).toThrow('leads back to itself');
  });
});
