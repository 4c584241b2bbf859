import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { v, ValidationException } from 'claimcheck';
import fc from 'fast-check';
import { cook, deepFreeze, recipes, refusingRecipes, values } from '../support/random-chains';
import { heat } from '../support/rows';
import { seeded } from '../support/seeded';

jest.setTimeout(600_000);

const INTERPRETED = { compile: false };
const inputs = fc.array(values.map(deepFreeze), { minLength: 6, maxLength: 6 });
const text = (value) => inspect(value, { depth: null, sorted: true });
const same = (actual, expected) => assert.equal(text(actual), text(expected));

/** What a throwing method gave, in the form of a report. */
async function settled(run) {
  try {
    return { valid: true, value: await run() };
  } catch (thrown) {
    if (!(thrown instanceof ValidationException)) throw thrown;
    return { valid: false, issues: thrown.issues };
  }
}

async function expectAgreement(chain, value, options, report, suffix) {
  const run = (method) => chain[method + suffix](value, options);
  same(await run('report'), report);
  same(await run('validate'), report.valid);
  const { valid, value: output, issues } = report;
  same(await settled(() => run('claim')), valid ? { valid, value: output } : { valid, issues });
  const first = await settled(() => run('check'));
  if (valid) same(first, { valid, value: output });
  else
    same(
      first.issues.map(({ id, path }) => [id, path]),
      [[issues[0].id, issues[0].path]],
    );
}

test('the eight run methods and the two tiers agree', async () => {
  const seen = { passed: 0, failed: 0, warned: 0 };
  await fc.assert(
    fc.asyncProperty(recipes, inputs, async (recipe, list) => {
      const chain = cook(recipe);
      const verdicts = list.map((value) => cook(recipe).validate(value));
      heat(chain, list[0]);
      for (const [at, value] of list.entries()) {
        const report = chain.report(value, INTERPRETED);
        same(verdicts[at], report.valid);
        seen[report.valid ? 'passed' : 'failed']++;
        seen.warned += report.warnings.length;
        if (!report.valid) assert.match(report.getFullMessage(), /^- \S/);
        for (const options of [INTERPRETED, undefined]) {
          for (const suffix of ['', 'Async'])
            await expectAgreement(chain, value, options, report, suffix);
        }
      }
    }),
    seeded(250),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test('async callbacks give the report that sync ones do', async () => {
  const unsuffixed = (report) =>
    text({ ...report })
      .replace(/(callback|transform)Async/g, '$1')
      .replace(/\s+/g, ' ');
  await fc.assert(
    fc.asyncProperty(recipes, inputs, fc.constantFrom(1, 16), async (recipe, list, concurrency) => {
      const waiting = cook(recipe, { waits: true });
      if (concurrency > 1) for (let run = 0; run < 100; run++) await waiting.validateAsync(list[0]);
      for (const value of list) {
        const report = await waiting.reportAsync(value, { concurrency });
        assert.equal(unsuffixed(report), unsuffixed(cook(recipe).report(value)));
        await expectAgreement(waiting, value, { concurrency }, report, 'Async');
      }
    }),
    seeded(150),
  );
});

test('not(c) is the opposite of c, and says why', () => {
  fc.assert(
    fc.property(recipes, inputs, (recipe, list) => {
      const chain = cook(recipe);
      const opposite = heat(v.not(chain), list[0]);
      for (const value of list) {
        const report = opposite.report(value);
        same(report.valid, !chain.validate(value));
        same(report.issues.length === 0, report.valid);
        same(opposite.report(value, INTERPRETED), report);
        same(v.not(opposite).report(value).valid, !report.valid);
      }
    }),
    seeded(200),
  );
});

test('limits change no verdict between the methods and the tiers', () => {
  const limits = fc.record({
    maxDepth: fc.constantFrom(1, 2, 256),
    maxIssues: fc.constantFrom(1, 2, 1000),
  });
  fc.assert(
    fc.property(refusingRecipes, inputs, limits, (recipe, list, options) => {
      const chain = heat(cook(recipe), list[0]);
      for (const value of list) {
        const report = chain.report(value, { ...options, ...INTERPRETED });
        same(chain.report(value, options), report);
        same(chain.validate(value, options), report.valid);
        same(report.issues.length === 0, report.valid);
        assert.ok(report.issues.length <= options.maxIssues);
      }
    }),
    seeded(200),
  );
});

test('user code runs at most once for each place and value', () => {
  fc.assert(
    fc.property(recipes, inputs, (recipe, list) => {
      let calls = [];
      const chain = heat(cook(recipe, { onCall: (...call) => calls.push(call) }), list[0]);
      for (const value of list) {
        for (const options of [INTERPRETED, undefined]) {
          calls = [];
          chain.report(value, options);
          const placed = calls.filter(([, path]) => path !== undefined).map(text);
          same(placed, [...new Set(placed)]);
        }
      }
    }),
    seeded(200),
  );
});
