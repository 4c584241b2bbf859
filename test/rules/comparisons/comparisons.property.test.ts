import fc from 'fast-check';
import { v } from 'claimcheck';
import { heat } from '../../support/rows.js';
import { seeded } from '../../support/seeded.js';

const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

test('length counts code points, in both tiers', () => {
  const texts = fc.array(textOf(['a', '😀', '\ud83d', '\ude00'], 10), { minLength: 10 });
  fc.assert(
    fc.property(texts, fc.nat(6), fc.nat(4), (list, min, span) => {
      const chain = heat(v.length(min, min + span), '');
      for (const text of list) {
        const expected = [...text].length >= min && [...text].length <= min + span;
        expect([chain.validate(text), chain.validate(text, { compile: false })]).toEqual([
          expected,
          expected,
        ]);
      }
    }),
    seeded(100),
  );
});

test('long parts are counted as the native search counts them', () => {
  const stretched = (text) => text.replaceAll('a', 'a'.repeat(120));
  fc.assert(
    fc.property(textOf('aab', 40), textOf('aab', 4), (short, tail) => {
      const [text, part] = [stretched(short), stretched(`aa${tail}`)];
      expect(v.contains(part).validate(text)).toBe(text.includes(part));
      expect(v.containsCount(part, text.split(part).length - 1).validate(text)).toBe(true);
    }),
    seeded(300),
  );
});

test('unique agrees with unrolling, on graphs of lists and Sets with cycles', () => {
  const SIZE = 7;
  const node = fc.tuple(fc.boolean(), fc.uniqueArray(fc.nat(SIZE), { maxLength: 2 }));
  fc.assert(
    fc.property(fc.array(node, { minLength: SIZE, maxLength: SIZE }), (plan) => {
      const values = plan.map(([isSet]) => (isSet ? new Set() : []));
      plan.forEach(([isSet, targets], at) => {
        for (const target of targets) values[at][isSet ? 'add' : 'push'](values[target] ?? 'leaf');
      });
      // Two nodes that differ at all do so within as many levels as there are nodes.
      let unrolled = plan.map(() => '');
      for (let level = 0; level <= SIZE; level++) {
        unrolled = plan.map(([isSet, targets]) => {
          const parts = targets.map((target) => unrolled[target] ?? 'leaf');
          return isSet ? `{${parts.sort()}}` : `[${parts}]`;
        });
      }
      const repeat = unrolled.findIndex((text, at) => unrolled.indexOf(text) < at);
      expect(v.unique().report(values).issues[0]?.path[0] ?? -1).toBe(repeat);
    }),
    seeded(1000),
  );
});
