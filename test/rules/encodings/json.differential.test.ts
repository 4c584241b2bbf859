import { v } from 'claimcheck';
import fc from 'fast-check';
import { seeded } from '../../support/seeded.js';

function parses(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test('json agrees with JSON.parse on documents and on slips of the pen', () => {
  const piece = fc.constantFrom(
    '',
    ...'[]{}:,"\\01-.e@ \n\0\u00a0\ud800',
    '"a"',
    '"a":',
    'null',
    '\\u00e9',
    '\\u0',
  );
  const slipped = fc
    .tuple(fc.json({ maxDepth: 2 }), fc.nat(), fc.nat(2), piece)
    .map(
      ([text, seed, cut, put]) =>
        text.slice(0, seed % (text.length + 1)) +
        put +
        text.slice((seed % (text.length + 1)) + cut),
    );
  const jumbled = fc.string({ unit: fc.constantFrom(...'[]{}:,1', '"a"', '"a":'), maxLength: 7 });
  const texts = fc.sample(fc.oneof(slipped, jumbled), seeded(5000));
  const json = v.json();
  expect(texts.filter(parses).length).toBeGreaterThan(200);
  expect(texts.filter((text) => json.validate(text) !== parses(text))).toEqual([]);
});
