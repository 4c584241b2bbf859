import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises';
import { ComponentException, defineRule, v } from 'claimcheck';

const passes = async () => true;

/** A callback that counts how many of its calls are under way. */
function gauge(result = () => true) {
  const state = { calls: 0, running: 0, most: 0 };
  const fn = async (value) => {
    state.calls++;
    state.most = Math.max(state.most, ++state.running);
    await tick();
    state.running--;
    return result(value);
  };
  return [state, fn];
}

const grid = (size) => Array.from({ length: size }, () => ({ cells: Array(size).fill(1) }));
const gridOf = (fn) => v.arrayOf(v.shape({ cells: v.arrayOf(v.callbackAsync(fn)) }));

test.each(['validate', 'check', 'claim', 'report'])(
  '%s refuses an async chain, even where it would not reach the rule',
  (method) => {
    const chain = v.anyOf(
      v.intType(),
      v.lazy(() => v.callbackAsync(passes)),
    );
    expect(() => chain[method](1)).toThrow(ComponentException);
  },
);

test.each([
  [undefined, 16],
  [3, 3],
  [1, 1],
])('one limit holds for the whole run: concurrency %s', async (concurrency, most) => {
  const [state, fn] = gauge();
  expect(await gridOf(fn).validateAsync(grid(10), { concurrency })).toBe(true);
  expect(state).toEqual({ calls: 100, running: 0, most });
});

test('issues keep the order of declaration, whichever call ends first', async () => {
  const slow = v.callbackAsync((ms) => sleep(ms, false));
  const chain = v.shape({ a: slow, b: v.stringType(), c: v.arrayOf(slow) });
  const { issues } = await chain.reportAsync({ a: 30, b: 0, c: [15, 0] });
  expect(issues.map(({ path }) => path.join('.'))).toEqual(['a', 'b', 'c.0', 'c.1']);
});

test('the unknown keys of shapes that meet keep that order too', async () => {
  const strict = v.shape(
    { ms: v.callbackAsync((ms) => sleep(ms, true)) },
    { unknownKeys: 'reject' },
  );
  const chain = v.shape({ a: strict, b: strict }).lazy(() => v.shape({}));
  const { issues } = await chain.reportAsync({ a: { ms: 15, x: 1 }, b: { ms: 0, y: 1 } });
  expect(issues.map(({ path }) => path.join('.'))).toEqual(['a.x', 'b.y']);
});

test('a verdict starts no more calls after a failure', async () => {
  const [state, fn] = gauge(() => false);
  expect(await v.arrayOf(v.callbackAsync(fn)).validateAsync(Array(1000).fill(1))).toBe(false);
  expect(state.calls).toBeLessThanOrEqual(16);
});

test('a signal ends the run with its reason, and no more calls start', async () => {
  const controller = new AbortController();
  const reason = new Error('gone');
  const [state, fn] = gauge(() => (controller.abort(reason), true));
  const options = { signal: controller.signal, concurrency: 2 };
  await expect(gridOf(fn).reportAsync(grid(10), options)).rejects.toBe(reason);
  await sleep(10);
  expect(state.calls).toBe(2);
  await expect(gridOf(fn).validateAsync([], options)).rejects.toBe(reason);
  expect(() => v.intType().validate(1, options)).toThrow(reason);
});

test('a signal ends a run whose callback never settles', async () => {
  const stuck = v.callbackAsync(() => new Promise(() => {}));
  await expect(stuck.claimAsync(1, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test.each(['validateAsync', 'checkAsync', 'claimAsync', 'reportAsync'])(
  '%s rejects with what a callback threw, through not',
  async (method) => {
    const bug = new Error('down');
    await expect(v.not(gridOf(() => Promise.reject(bug)))[method](grid(3))).rejects.toBe(bug);
  },
);

test('an output with a then method is not awaited on its way through', async () => {
  const thenable = { then: jest.fn() };
  const { value } = await v.shape({ a: v.callbackAsync(passes) }).reportAsync({ a: thenable });
  expect(value.a).toBe(thenable);
  expect(thenable.then).not.toHaveBeenCalled();
});

test('a reference waits for an async conversion, which runs once', async () => {
  const lookUp = jest.fn(async (name) => name.length);
  const chain = v.shape({ n: v.max(v.ref('limit')), limit: v.transformAsync(lookUp) });
  expect(await chain.claimAsync({ n: 3, limit: 'abc' })).toEqual({ n: 3, limit: 3 });
  expect(lookUp).toHaveBeenCalledTimes(1);
});

test('a reference inside a list waits too, in both tiers', async () => {
  const chain = v.shape({
    list: v.arrayOf(v.max(v.ref('limit'))),
    limit: v.transformAsync(async (n) => n),
  });
  for (let run = 0; run < 120; run++) {
    expect(await chain.validateAsync({ list: [1, 2], limit: 1 + (run % 2) })).toBe(run % 2 === 1);
  }
});

test('a package brings async rules and conversions', async () => {
  const templates = { default: '{name} is unknown', negative: '{name} is known' };
  const my = v.with({
    known: defineRule({
      create: () => ({ testAsync: async (x, { context }) => x in context }),
      templates,
    }),
    load: defineRule({
      create: () => ({ convertAsync: async (x, reject, { context }) => context[x] ?? reject() }),
      templates,
    }),
  });
  const options = { context: { a: 1 } };
  expect(await my.known().load().claimAsync('a', options)).toBe(1);
  await expect(my.load().claimAsync('b', options)).rejects.toThrow('"b" is unknown');
  await expect(my.not(my.known()).claimAsync('a', options)).rejects.toThrow('"a" is known');
});

test('a hot async chain serves concurrent runs, each with its own context', async () => {
  const chain = v.shape({
    tags: v.arrayOf(v.trim()),
    n: v.intType().callbackAsync(async (n, { context }) => (await tick(), n === context)),
  });
  const runs = Array.from({ length: 300 }, (_, n) =>
    chain.reportAsync({ tags: [' a'], n }, { context: n - (n % 2) }),
  );
  const reports = await Promise.all(runs);
  expect(reports.map(({ value }) => value)).toEqual(
    reports.map((_, n) => (n % 2 ? undefined : { tags: ['a'], n })),
  );
});
