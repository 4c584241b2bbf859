import { inspect } from 'node:util';
import { defineRule, v } from 'claimcheck';
import { heat, outcome, thrownBy } from '../support/rows';

const nest = (levels, wrap = (inner) => [inner], core = []) => {
  let value = core;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
};
const ids = ({ issues }) => issues.map(({ id }) => id);

describe('maxDepth', () => {
  const lists = v.arrayOf(v.lazy(() => lists));
  const waiting = v.callbackAsync(async () => true).arrayOf(v.lazy(() => waiting));
  const cycle = [];
  cycle.push(cycle);

  test('admits 256 levels', async () => {
    expect(heat(lists, []).validate(nest(256))).toBe(true);
    expect(await waiting.validateAsync(nest(256))).toBe(true);
  });

  test.each([
    ['257 levels', () => nest(257)],
    ['100,000 levels', () => nest(100_000)],
    ['a cycle', () => cycle],
  ])('%s give one issue that nothing turns into a pass', async (_, make) => {
    const value = make();
    for (const wrap of [(c) => c, (c) => v.not(c), (c) => v.anyOf(c, v.alwaysValid())]) {
      const chain = heat(wrap(lists), []);
      expect(chain.validate(value)).toBe(false);
      expect(ids(chain.report(value))).toEqual(['maxDepth']);
      expect(ids(chain.report(value, { compile: false }))).toEqual(['maxDepth']);
      expect(ids(await wrap(waiting).reportAsync(value))).toEqual(['maxDepth']);
    }
  });

  test('holds for a chain with no recursion, however it is set', () => {
    const make = (builder) => heat(builder.arrayOf(v.arrayOf(v.intType())), []);
    expect(make(v).validate([[1]], { maxDepth: 1 })).toBe(false);
    expect(make(v.configure({ maxDepth: 1 })).validate([[1]])).toBe(false);
    expect(make(v.configure({ maxDepth: 2 })).validate([[1]])).toBe(true);
  });

  test('set beyond what the call stack holds is still an issue, not a crash', () => {
    expect(ids(lists.report(cycle, { maxDepth: Infinity }))).toEqual(['maxDepth']);
  });

  test('admits 256 levels of a recursive union, whether they pass or fail', () => {
    const json = v.anyOf(v.nullType(), v.shape({ a: v.lazy(() => json) }));
    const wrap = (a) => ({ a });
    expect(json.report(nest(257, wrap, null)).valid).toBe(true);
    expect(ids(json.report(nest(257, wrap, 1)))).toEqual(['anyOf']);
  });

  test('is an issue too when heavy levels use up the call stack first', () => {
    let heavy = v.arrayOf(v.lazy(() => heavy));
    for (let layer = 0; layer < 20; layer++) heavy = v.anyOf(v.nullType(), heavy);
    expect(ids(heavy.report(nest(250)))).toEqual(['maxDepth']);
  });

  test("does not hide a callback's own endless recursion", () => {
    const endless = () => endless() || true;
    const chain = v.arrayOf(v.lazy(() => v.callback(endless)));
    expect(() => chain.validate([1])).toThrow('call stack');
  });
});

test('recursive unions take time in step with the depth, not doubling with it', () => {
  let reads = 0;
  const wrap = (inner) => ({
    get next() {
      return (reads++, inner);
    },
    kind: 'b',
  });
  const arm = (kind) => v.shape({ next: v.lazy(() => union), kind: v.equals(kind) });
  const union = v.anyOf(v.nullType(), arm('a'), arm('b'));
  expect(union.validate(nest(100, wrap, null))).toBe(true);
  expect(union.report(nest(100, wrap, 1)).getFullMessage().length).toBeLessThan(1e6);
  expect(reads).toBeLessThan(50_000);
});

describe('maxIssues', () => {
  const many = Array(5000).fill('x');
  const count = (issues) => issues.reduce((sum, { children = [] }) => sum + 1 + count(children), 0);

  test('stops the walk, and the message says so', () => {
    const seen = jest.fn(() => false);
    const report = v.arrayOf(v.callback(seen)).report(many);
    expect([report.issues.length, report.truncated]).toEqual([1000, true]);
    expect(seen).toHaveBeenCalledTimes(1001);
    expect(report.getFullMessage()).toMatch(/only the first 1,000 are shown$/);
  });

  test('a list that is just full is not truncated', () => {
    expect(outcome(v.arrayOf(v.intType()), ['a', 'b'], { maxIssues: 2 }).truncated).toBe(false);
  });

  test('bounds rejected keys', () => {
    const keys = Object.fromEntries(many.map((_, at) => [`k${at}`, 1]));
    const report = outcome(v.shape({}, { unknownKeys: 'reject' }), keys, { maxIssues: 5 });
    expect([report.issues.length, report.truncated]).toEqual([5, true]);
  });

  test('bounds the issues inside unions', () => {
    const union = v.anyOf(v.arrayOf(v.intType()), v.arrayOf(v.boolType()));
    const report = v.arrayOf(union).report(Array(500).fill(many), { maxIssues: 20 });
    expect(report.truncated).toBe(true);
    expect(count(report.issues)).toBeLessThanOrEqual(4 * 20);
  });

  test('counts warnings apart', () => {
    const report = outcome(v.arrayOf(v.warn(v.intType())).maxLength(1), ['a', 'b', 'c'], {
      maxIssues: 2,
    });
    expect([report.warnings.length, ids(report), report.truncated]).toEqual([
      2,
      ['maxLength'],
      false,
    ]);
  });
});

test('a refusal of size stays a failure under not and anyOf', () => {
  const chain = v
    .with({
      short: defineRule({
        create: () => ({ test: () => false, refuses: (x) => x.length > 3 }),
        templates: { default: 'no', negative: 'yes', tooLarge: '{name} is too long to check' },
      }),
    })
    .short();
  for (const each of [chain, v.not(chain), v.anyOf(chain, v.alwaysValid())]) {
    expect(heat(each, 'a').validate('abcd')).toBe(false);
    expect(each.report('abcd').issues).toMatchObject([{ message: '"abcd" is too long to check' }]);
  }
});

test('a deep or cyclic value is named without being walked', () => {
  const thrown = thrownBy(() => v.intType().message('{name}: {input}').claim(nest(100_000)));
  expect(thrown.message).toBe('- the list: the list');
  expect(inspect(thrown).length).toBeLessThan(3000);
});
