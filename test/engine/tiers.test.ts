import { runInNode } from '../support/process';

// In a process of its own, where `Function` can be watched and code generation forbidden.
const watching = (body) => `
  import { v } from 'claimcheck';
  let attempts = 0;
  globalThis.Function = new Proxy(Function, {
    construct: (target, args) => (attempts++, new target(...args)),
  });
  const make = (builder = v) => builder.shape({ n: v.toInt().min(1) });
  const times = (count, run) => Array.from({ length: count }, run).filter(Boolean).length;
  const passed = ${body};
  console.log(JSON.stringify({ passed, attempts }));`;

const watch = (body, ...flags) => JSON.parse(runInNode(watching(body), ...flags));

test('a hot chain is compiled once', () => {
  expect(watch('((c) => times(1000, () => c.claim({ n: "1" })))(make())')).toEqual({
    passed: 1000,
    attempts: 1,
  });
});

test('a chain that is built for each call is never compiled', () => {
  expect(watch('times(1000, () => make().validate({ n: "1" }))')).toEqual({
    passed: 1000,
    attempts: 0,
  });
});

test('compile: false never tries', () => {
  const body = `((c, d) => times(1000, () => c.validate({ n: 1 }) && d.validate({ n: 1 }, { compile: false })))
    (make(v.configure({ compile: false })), make())`;
  expect(watch(body)).toEqual({ passed: 1000, attempts: 0 });
});

test('where code generation is forbidden, one attempt is made and the interpreter goes on', () => {
  const body =
    '((c, d) => times(1000, () => c.validate({ n: 1 }) && d.claim({ n: 1 })))(make(), make())';
  expect(watch(body, '--disallow-code-generation-from-strings')).toEqual({
    passed: 1000,
    attempts: 1,
  });
});

test('calls that reject after the run has ended leave no unhandled rejection', () => {
  const program = `
    import { v } from 'claimcheck';
    import { setTimeout as sleep } from 'node:timers/promises';
    const late = v.callbackAsync(async (ms) => {
      if (ms === 0) return false;
      await sleep(ms);
      throw new Error('down');
    });
    const chain = v.shape({ a: v.arrayOf(late), b: v.equals(v.ref('c')), c: late });
    const ends = [];
    for (const method of ['validateAsync', 'reportAsync']) {
      for (const a of [[0, 5], [5, 1, 9]]) {
        ends.push(await chain[method]({ a, c: 7 }).catch(({ message }) => message));
      }
    }
    ends.push(await chain.claimAsync({ a: [20], c: 20 }, { signal: AbortSignal.timeout(1) }).catch(({ name }) => name));
    await sleep(50);
    console.log(ends.join());`;
  expect(runInNode(program)).toBe('false,down,down,down,TimeoutError');
});
