import { v } from 'claimcheck';
import fc from 'fast-check';
import { seeded } from '../support/seeded';

const piece = fc.constantFrom(
  ...[
    '{',
    '}',
    ',',
    ' ',
    '#',
    '$&',
    '\\',
    'name',
    'input',
    'min',
    'values',
    '__proto__',
    'toString',
  ],
  ...['plural', 'one', 'other', 'quoted', 'or', 'terms', 'whole', '{name}', '{min}', '{input}'],
  ...['{min, plural, ', '{values, plural, ', '{values, ', 'one {# a}', 'other {#}'],
);
const texts = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
const chains = fc.constantFrom(v.min(1), v.min(1n), v.min(new Date(1)), v.in(['a', 2, null, {}]));

test('any template gives a message, and one without braces stays as it is', () => {
  fc.assert(
    fc.property(texts, chains, fc.boolean(), (template, chain, hides) => {
      const worded = chain.message(template);
      const [{ message }] = (hides ? worded.sensitive() : worded).report(0).issues;
      expect(message).toEqual(template.includes('{') ? expect.any(String) : template);
    }),
    seeded(500),
  );
});

test('a label, a param or a value is never read as a template', () => {
  const printable = texts.filter((text) => text.length < 50 && !text.includes('\\'));
  fc.assert(
    fc.property(printable, printable, printable, (label, param, input) => {
      const chain = v.equals(`=${param}`).message('{name}|{value}|{input}').named(label);
      expect(chain.report(input).issues[0].message).toBe(`${label}|=${param}|"${input}"`);
    }),
    seeded(500),
  );
});
