import { ComponentException, v } from 'claimcheck';
import { fromLivr, livrErrors } from 'claimcheck/livr';
import fc from 'fast-check';
import { ruleNames } from '../../src/builder/rule-by-name.js';
import * as livrRules from '../../src/livr/rules/index.js';
import { seeded } from '../support/seeded.js';

const odd = fc.constantFrom(
  '__proto__',
  'constructor',
  'toString',
  'with',
  'validate',
  '',
  'a',
  'alias',
  'min',
  '~field',
);
const name = fc.oneof(
  fc.constantFrom(...Object.keys(livrRules)),
  fc.constantFrom(...ruleNames(v)),
  odd,
);
const { json, rule } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(odd, fc.nat(9), fc.string(), fc.jsonValue({ maxDepth: 1 })),
    tie('rule'),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(odd, tie('json'), { maxKeys: 2 }),
  ),
  rule: fc.oneof(name, fc.dictionary(name, tie('json'), { minKeys: 1, maxKeys: 1 })),
}));
const document = fc.oneof(json, {
  weight: 9,
  arbitrary: fc.dictionary(odd, rule, { minKeys: 1, maxKeys: 1 }),
});
const aliases = fc.oneof(
  { weight: 8, arbitrary: fc.constant([]) },
  json,
  fc.tuple(fc.record({ name: odd, rules: rule, error: odd })),
);

test('any JSON gives a ComponentException, or a chain that judges any JSON', () => {
  const seen = { chains: 0, mistakes: 0 };
  fc.assert(
    fc.property(document, aliases, json, fc.boolean(), (rules, aliases, value, autoTrim) => {
      let chain;
      try {
        chain = fromLivr(JSON.parse(JSON.stringify(rules)), { aliases, autoTrim });
      } catch (error) {
        if (!(error instanceof ComponentException)) throw error;
        expect(error.message).toMatch(/^fromLivr\(\): .+$/);
        seen.mistakes++;
        return;
      }
      seen.chains++;
      const input = Object.fromEntries(Object.keys(rules).map((key) => [key, value]));
      const report = chain.report(input);
      expect(chain.validate(input)).toBe(report.valid);
      expect(livrErrors(report) === null).toBe(report.valid);
    }),
    seeded(3000),
  );
  expect(Math.min(seen.chains, seen.mistakes)).toBeGreaterThan(300);
});
