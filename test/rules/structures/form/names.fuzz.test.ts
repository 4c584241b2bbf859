import fc from 'fast-check';
import { v } from 'claimcheck';
import { seeded } from '../../../support/seeded.js';

const KEYS = [
  'a',
  'b',
  'c',
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'length',
  '0',
  '1',
  '4000000000',
];
const piece = fc.oneof(
  {
    arbitrary: fc.constantFrom('[]', ...KEYS.flatMap((key) => [`[${key}]`, `.${key}`])),
    weight: 9,
  },
  fc.constantFrom('[', ']', '.', '[-1]', '\n'),
);
const name = fc
  .tuple(fc.constantFrom(...KEYS, ''), fc.array(piece, { maxLength: 4 }))
  .map((parts) => parts.flat().join(''));
const pairs = fc.array(fc.tuple(name, fc.nat(99).map(String)), { maxLength: 8 });

const anything = v.alwaysValid();
const open = { unknownKeys: 'keep' };

/** The strings in an output, which must hold nothing but ordinary objects and lists. */
function leavesOf(value) {
  if (typeof value === 'string') return [value];
  expect(Object.getPrototypeOf(value)).toBe(
    Array.isArray(value) ? Array.prototype : Object.prototype,
  );
  if (Array.isArray(value)) expect(Object.keys(value)).toHaveLength(value.length);
  return Object.values(value).flatMap(leavesOf);
}

test('any names keep every value once, and touch no prototype', () => {
  const shared = () =>
    [Object, Object.prototype, Array.prototype, Object.prototype.toString].map(Reflect.ownKeys);
  const before = shared();
  const form = v.form({ a: v.optional(anything), ['__proto__']: v.optional(anything) }, open);
  fc.assert(
    fc.property(pairs, (sent) => {
      const output = form.claim(new URLSearchParams(sent));
      expect(leavesOf(output).sort()).toEqual(sent.map(([, value]) => value).sort());
    }),
    seeded(1000),
  );
  expect(shared()).toEqual(before);
});

test('the tiers agree on any names, and an output reads as itself', () => {
  const inner = v.shape({ a: v.arrayOf(anything), b: v.optional(v.record(anything, anything)) });
  const form = v.form({
    a: v.arrayOf(v.anyOf(v.stringType(), inner)),
    b: inner,
    c: v.optional(v.toInt()),
  });
  fc.assert(
    fc.property(pairs, (sent) => {
      const report = form.report(new URLSearchParams(sent));
      expect(form.report(new URLSearchParams(sent), { compile: false })).toEqual(report);
      if (report.valid) expect(form.claim(report.value)).toEqual(report.value);
    }),
    seeded(1000),
  );
});

test('nested data comes back from its names, in any spelling and order', () => {
  const word = fc.string({ maxLength: 3 });
  const row = fc.record(
    { id: word, tags: fc.array(word, { maxLength: 3 }), on: fc.boolean() },
    { noNullPrototype: true },
  );
  const form = v.form({
    rows: v.arrayOf(
      v.shape({ id: v.stringType(), tags: v.arrayOf(v.stringType()), on: v.toBoolean() }),
    ),
  });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), fc.infiniteStream(fc.boolean()), (rows, coins) => {
      const step = (key) => (coins.next().value ? `[${key}]` : `.${key}`);
      const sent = rows.flatMap(({ id, tags, on }, at) => {
        const nameOf = (...keys) => `rows${[at * 7, ...keys].map(step).join('')}`;
        return [
          [nameOf('id'), id],
          ...tags.map((tag, index) => [nameOf('tags', index), tag]),
          ...(on ? [[nameOf('on'), 'on']] : []),
        ];
      });
      expect(form.claim(new URLSearchParams(coins.next().value ? sent.reverse() : sent))).toEqual({
        rows,
      });
    }),
    seeded(300),
  );
});
