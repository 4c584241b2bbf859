import { ComponentException, v } from 'claimcheck';
import { fromExpression } from 'claimcheck/expression';
import fc from 'fast-check';
import { ruleNames } from '../../src/builder/rule-by-name.js';
import { SHORTHANDS } from '../../src/expression/shorthands.js';
import { seeded } from '../support/seeded.js';

const name = fc.constantFrom(
  ...ruleNames(v),
  ...Object.keys(SHORTHANDS),
  'constructor',
  'with',
  'claim',
);
const argument = fc.oneof(
  fc.constantFrom(
    '0',
    '1',
    '5',
    '-1',
    '1.5',
    '1e308',
    '1e999',
    'a',
    'US',
    'v4',
    'null',
    'true',
    "''",
    '__proto__',
    "'('",
  ),
  name,
  fc.string().map((text) => JSON.stringify(text)),
);
const call = fc
  .tuple(name, fc.array(argument, { maxLength: 3, size: 'max' }))
  .map(([name, args]) => (args.length === 0 ? name : `${name}:${args}`));
const soup = (piece) => fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
const text = fc.oneof(
  { weight: 3, arbitrary: call },
  fc.tuple(name, fc.constantFrom('&', '|', '&!', '|!'), call).map((parts) => parts.join(' ')),
  soup(fc.oneof(call, fc.constantFrom(...'&|!():,\'"\\ \n'))),
  fc.string({ unit: 'binary' }),
);
const key = fc
  .tuple(
    fc.constantFrom('a', 'b', '__proto__', ''),
    fc.oneof(fc.constantFrom('', '?', '[]', '[1:]?'), soup(fc.constantFrom(...'[]?:19 '))),
  )
  .map((parts) => parts.join(''));
const source = fc.oneof(
  { weight: 3, arbitrary: text },
  fc.dictionary(key, fc.oneof(name, text, fc.jsonValue()), { maxKeys: 2 }),
  fc.jsonValue(),
);

test('any text or JSON gives a ComponentException, or a chain that judges any JSON', () => {
  const seen = { chains: 0, mistakes: 0 };
  fc.assert(
    fc.property(source, fc.jsonValue({ maxDepth: 2 }), (source, value) => {
      try {
        const chain = fromExpression(source);
        for (const input of [value, { a: value, b: [value] }]) {
          expect(chain.validate(input)).toBe(chain.report(input).valid);
        }
        seen.chains++;
      } catch (error) {
        if (!(error instanceof ComponentException)) throw error;
        // `required_if` at the top of an expression has no shape to refer to.
        expect(error.message).toMatch(/^fromExpression\(\): .+$|outside any shape$/);
        seen.mistakes++;
      }
    }),
    seeded(4000),
  );
  expect(Math.min(seen.chains, seen.mistakes)).toBeGreaterThan(400);
});

test('operators bind as they do in JavaScript, however they are spaced', () => {
  const leaves = {
    int: Number.isInteger,
    'min:2': (x) => x >= 2,
    'in:1,2.5': (x) => x === 1 || x === 2.5,
  };
  const space = fc.constantFrom('', ' ', '\n\t');
  // Each is its text, how tightly that binds, and its meaning.
  const below = (level, [text, binds]) => (binds < level ? `(${text})` : text);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...Object.entries(leaves)).map(([text, holds]) => [text, 2, holds]),
      fc.tuple(tie('tree'), space).map(([a, gap]) => [`!${gap}${below(2, a)}`, 2, (x) => !a[2](x)]),
      fc
        .tuple(tie('tree'), tie('tree'), space)
        .map(([a, b, gap]) => [
          `${below(1, a)}${gap}&${below(1, b)}`,
          1,
          (x) => a[2](x) && b[2](x),
        ]),
      fc
        .tuple(tie('tree'), tie('tree'), space)
        .map(([a, b, gap]) => [`${a[0]}|${gap}${b[0]}`, 0, (x) => a[2](x) || b[2](x)]),
    ),
  }));
  const values = [0, 1, 1.5, 2, 2.5, 3.5];
  fc.assert(
    fc.property(tree, ([text, , holds]) => {
      const chain = fromExpression(text);
      expect(values.map((value) => chain.validate(value))).toEqual(values.map(holds));
    }),
    seeded(300),
  );
});
