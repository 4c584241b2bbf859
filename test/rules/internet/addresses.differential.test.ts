import { isIP } from 'node:net';
import { v } from 'claimcheck';
import fc from 'fast-check';
import { seeded } from '../../support/seeded.js';

const madeOf = (pieces, maxLength) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });

test('ipv4 and ipv6 agree with Node', () => {
  const nearMisses = madeOf(
    ['1:', 'ab:', 'ffff:', ':', '::', '0', '1', '1.2.3.4', '255.', '25', '.'],
    9,
  );
  const [four, six] = [v.ipv4(), v.ipv6()];
  fc.assert(
    fc.property(fc.oneof(nearMisses, fc.ipV4Extended(), fc.ipV6()), (text) => {
      expect(four.validate(text) ? 4 : six.validate(text) ? 6 : 0).toBe(isIP(text));
    }),
    seeded(3000),
  );
});

test('`new URL` reads whatever url passes', () => {
  const rest = madeOf(
    [...'aü1.-_:@/?#[]%', 'b.c', 'xn--', '0x', '[::1]', '1.2.3.4', '。', 'א', '\u200d', '\u0301'],
    5,
  );
  const protocols = ['http', 'file', 'redis'];
  const url = v.url({ protocols });
  const texts = fc.sample(fc.tuple(fc.constantFrom(...protocols), rest), seeded(10_000));
  const passed = texts.map((parts) => parts.join('://')).filter((text) => url.validate(text));
  expect(passed.length).toBeGreaterThan(100);
  // Not `URL.canParse`, which in Node 20 refuses Latin-1 letters once it is optimized.
  for (const text of passed) expect(() => new URL(text)).not.toThrow();
});

test("email's shortcut for common addresses changes no verdict", () => {
  const part = madeOf([...'aZ1.-_+@', 'ab', '.org', 'a'.repeat(30)], 5);
  // With no quotes or brackets in the text, `rfc` takes the long way to the same answer.
  const [quick, thorough] = [v.email(), v.email({ rfc: true })];
  const texts = fc.sample(fc.tuple(part, part), seeded(20_000)).map((parts) => parts.join('@'));
  expect(texts.filter((text) => quick.validate(text)).length).toBeGreaterThan(50);
  expect(texts.filter((text) => quick.validate(text) !== thorough.validate(text))).toEqual([]);
});
