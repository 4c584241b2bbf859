import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const CHARACTERS = Array.from({ length: 0x200 }, (_, code) => String.fromCharCode(code));
const from = (first, last) => CHARACTERS.slice(first, last + 1).join('');
const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const NEVER = ['', null, undefined, true, ['a'], {}, Symbol('a'), 1n, NaN, Infinity, '\ud800'];

describe.each([
  ['alnum', DIGITS + LETTERS],
  ['alpha', LETTERS],
  ['digit', DIGITS],
  ['xdigit', `${DIGITS}ABCDEFabcdef`],
  ['consonant', 'BCDFGHJKLMNPQRSTVWXYZbcdfghjklmnpqrstvwxyz'],
  ['vowel', 'AEIOUaeiou'],
  ['punct', '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'],
  ['space', '\t\n\v\f\r '],
  ['graph', from(0x21, 0x7e)],
  ['printable', from(0x20, 0x7e)],
  ['control', `${from(0, 0x1f)}\x7f`],
])('%s', (rule, members) => {
  const passing = (chain) => CHARACTERS.filter((char) => chain.validate(char)).join('');

  test('passes exactly its characters', () => expect(passing(v[rule]())).toBe(members));
  test('adds the extra ones', () => expect(passing(v[rule]('é'))).toBe(`${members}é`));
  rows('as a whole', v[rule](), {
    passes: [members],
    fails: [...NEVER, `é${members}`, `${members}é`, 'ａ', '１', '\u212a'],
  });
});

rows('alnum', v.alnum(), {
  passes: [0, 123],
  fails: [-1, 1.5, 1e21, 'abc\n'],
  says: [['a#', '"a#" must contain only letters (a-z) and digits (0-9)']],
  saysUnderNot: [['a', '"a" must not consist only of letters (a-z) and digits (0-9)']],
});

rows('alnum with extras', v.alnum('-', '_'), {
  passes: ['a-b_1', '--', -1],
  fails: [''],
  says: [['a b', '"a b" must contain only letters (a-z), digits (0-9) and "-_"']],
});

rows('extras are no range', v.digit('a-c'), { passes: ['1a-c'], fails: ['b'] });
rows('extras are no pattern', v.digit('^]\\d[$&'), { passes: ['^]\\d[$&1'], fails: ['e', '-'] });
rows('extras are whole characters', v.digit('😀'), { passes: ['1😀'], fails: ['😁', '\ud83d'] });

rows('unicodeAlpha', v.unicodeAlpha(), {
  passes: ['Zoë', 'Zoe\u0308', 'हिन्दी', '東京', '𐐷'],
  fails: [...NEVER, 'a1', 'a b', '😀', 1],
  says: [['a1', '"a1" must contain only letters']],
});
rows('unicodeAlpha with extras', v.unicodeAlpha(" '-"), { passes: ["Zoë O'Neil-Ōta"] });

rows('unicodeAlnum', v.unicodeAlnum(), {
  passes: ['Zoë2', 'عام٢٠', 12],
  fails: [...NEVER, 'a_b', '½', 'a\u200b'],
});

mistakes('a character class', [
  [() => v.alnum(['-']), 'as strings'],
  [() => v.digit(/-/), 'as strings'],
]);
