import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const NOT_TEXT = [12, true, null, undefined, ['a'], {}, Symbol()];

rows('trim', v.trim(), {
  gives: [
    [' a b\t\r\n', 'a b'],
    ['\ufeff\u00a0a\u3000', 'a'],
    [' ', ''],
  ],
  fails: NOT_TEXT,
  says: [[12, '12 must be text']],
});

rows('toLowerCase', v.toLowerCase(), { gives: [['ÄB-Ι', 'äb-ι']], fails: NOT_TEXT });
rows('toUpperCase', v.toUpperCase(), { gives: [['straße i', 'STRASSE I']], fails: NOT_TEXT });

rows('normalize', v.normalize(), {
  gives: [
    ['e\u0301', '\u00e9'],
    ['Ａ\ud800', 'Ａ\ud800'],
  ],
  passes: [`x${'\u0301'.repeat(100)}`],
  fails: NOT_TEXT,
});
rows('normalize to NFD', v.normalize('NFD'), { gives: [['\u00e9', 'e\u0301']] });
rows('normalize to NFKC', v.normalize('NFKC'), { gives: [['ﬁＡ', 'fiA']] });

test.each([
  ['just past the limit', `x${'\u0301'.repeat(101)}`],
  ['that are out of order', `x${'\u0301\u0316'.repeat(250_000)}`],
  ['that only NFKC makes', `x${'\u0301\uff9e'.repeat(250_000)}`],
])('normalize refuses marks %s, under not too', (_, text) => {
  for (const chain of [v.normalize('NFKC'), v.not(v.normalize('NFKC'))]) {
    expect(chain.named('Name').report(text).issues).toMatchObject([
      { message: 'Name must not have more than 100 accents on one letter' },
    ]);
  }
});

rows('remove', v.remove('a-z^]\\😀'), { gives: [['abz-^]\\😀😁', 'b😁']], fails: NOT_TEXT });
rows('leaveOnly', v.leaveOnly('^0-9😀'), { gives: [['^05-9😀😁\n', '^0-9😀']], fails: NOT_TEXT });

rows('split', v.split(','), {
  gives: [
    ['a,b', ['a', 'b']],
    [' a , b ', ['a', 'b']],
    ['a,,b,', ['a', '', 'b', '']],
    ['a', ['a']],
    ['', []],
    [' ', []],
  ],
  fails: NOT_TEXT,
});
rows('split into lines', v.split('\n'), { gives: [['a\r\nb\r\n', ['a', 'b']]] });
rows('split into cells', v.split('\t'), { gives: [['\ta\t', ['', 'a', '']]] });
rows('split by a pattern', v.split(/[,;]/g).arrayOf(v.toInt()), { gives: [['1;2, 3', [1, 2, 3]]] });

rows('toText', v.toText(), {
  gives: [
    [' a ', ' a '],
    [12.5, '12.5'],
    [-12n, '-12'],
    [10n ** 400n, `1${'0'.repeat(400)}`],
    [false, 'false'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
  ],
  fails: [NaN, Infinity, new Date(NaN), null, undefined, ['a'], {}, Symbol()],
});

test('toText refuses a bigint of more than 10,000 digits', () => {
  expect(v.toText().claim(10n ** 10_000n - 1n)).toBe('9'.repeat(10_000));
  expect(v.toText().report(-(10n ** 10_000n)).issues).toMatchObject([
    { message: 'the value must not have more than 10,000 digits' },
  ]);
});

mistakes('a conversion of text', [
  [() => v.normalize('nfc'), 'must be one of NFC'],
  [() => v.remove(''), 'string of characters'],
  [() => v.leaveOnly(/\d/), 'string of characters'],
  [() => v.split(), 'separator'],
  [() => v.split(''), 'separator'],
  [() => v.split(/(,)/), 'no capturing group'],
]);
