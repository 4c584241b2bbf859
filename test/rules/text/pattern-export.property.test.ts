import { v } from 'claimcheck';
import { toJsonSchema } from 'claimcheck/json-schema';
import fc from 'fast-check';
import { seeded } from '../../support/seeded.js';

const patternOf = (regex) => toJsonSchema(v.regex(regex)).pattern;

test.each([/^[a-z]+\d{2}$/, /^[^@]+@\S+$/, /^[^/]*\/a$/g, /^.{2}$/u])('%s is exported', (regex) => {
  expect(patternOf(regex)).toBe(regex.source);
});

test.each([/a/i, /^a/m, /a./s, /^.{2}$/, /\B/, /\ud83d/])('%s is not', (regex) => {
  expect(patternOf(regex)).toBeUndefined();
});

test('an exported pattern, read with the u flag, gives the verdict of the rule', () => {
  const atom = fc.constantFrom(
    'a',
    '@',
    '.',
    '\\.',
    '\\S',
    '\\W',
    '\\w',
    '[^a]',
    '[a.]',
    '(.)',
    '(?:a|.+)',
    '😀',
  );
  const piece = fc
    .tuple(atom, fc.constantFrom('', '+', '+', '*', '?', '{2}'))
    .map((parts) => parts.join(''));
  const regex = fc
    .tuple(
      fc.constantFrom('', '^'),
      fc.array(piece, { maxLength: 3 }),
      fc.constantFrom('', '$'),
      fc.constantFrom('', 'y'),
    )
    .map(([start, pieces, end, flags]) => new RegExp(start + pieces.join('') + end, flags));
  const units = ['', 'a', '@', '😀'];
  const texts = units.flatMap((a) => units.flatMap((b) => units.map((c) => a + b + c)));
  const agrees = (given) => {
    const pattern = patternOf(given);
    fc.pre(pattern !== undefined);
    const [chain, exported] = [v.regex(given), new RegExp(pattern, 'u')];
    return texts.every((text) => exported.test(text) === chain.validate(text));
  };
  fc.assert(fc.property(regex, agrees), seeded(500));
});
