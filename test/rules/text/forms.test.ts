import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';

const NOT_TEXT = [null, undefined, 42, true, ['a'], {}, Symbol('a')];
const notText = [42, '42 must be text'];

rows('noWhitespace', v.noWhitespace(), {
  passes: ['', 'a_b', '\ud800'],
  fails: [...NOT_TEXT, 'a\n', '\ta', 'a\u00a0b', 'a\u3000b'],
  says: [['a b', '"a b" must not contain whitespace'], notText],
  saysUnderNot: [['ab', '"ab" must contain whitespace']],
});

rows('trimmed', v.trimmed(), {
  passes: ['', 'a b'],
  fails: [...NOT_TEXT, ' ', 'a\n', '\ufeffa', 'a\u00a0'],
  says: [[' a', '" a" must not start or end with whitespace'], notText],
});

rows('lowercase', v.lowercase(), {
  passes: ['', '12!', 'straße', 'οδός', '東京'],
  fails: [...NOT_TEXT, 'É', 'aǅ', 'İ'],
  says: [['aB', '"aB" must be in lower case'], notText],
});

rows('uppercase', v.uppercase(), {
  passes: ['', '12!', 'ÉTÉ', 'ОК'],
  fails: [...NOT_TEXT, 'é', 'STRAßE', 'Aǅ'],
  says: [['aB', '"aB" must be in upper case'], notText],
});

rows('slug', v.slug(), {
  passes: ['a', '2', 'my-page-2'],
  fails: [...NOT_TEXT, '', '-', '-a', 'a-', 'a--b', 'A', 'a_b', 'é', 'a\n'],
  saysUnderNot: [['a', '"a" must not be a slug']],
});

rows('variableName', v.variableName(), {
  passes: ['_', 'a', 'MAX_2', 'class'],
  fails: [...NOT_TEXT, '', '2a', 'a-b', 'a b', '$a', 'é', 'a\n'],
});

const SCOTLAND = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}';
const EMOJI = ['😀', '👋🏿', '🇯🇵', '7️⃣', '#\u20e3', '❤', '❤️', '©️', '👨‍👩‍👧‍👦', '❤️‍🔥', SCOTLAND];
const TEXT = ['', '7', '#', '*', '©', '™', '★', 'क्‍ष', '\u200d', '\ufe0f', '\ud83d'];

rows('emoji', v.emoji(), {
  passes: [...EMOJI, EMOJI.join('')],
  fails: [...NOT_TEXT, ...TEXT, '😀 😀', '😀a', '😀\n', '😀\u200d', '\u{1f1ef}'],
  says: [['hi', '"hi" must contain only emoji']],
});

rows('notEmoji', v.notEmoji(), {
  passes: TEXT,
  fails: [...NOT_TEXT, ...EMOJI.map((emoji) => `a${emoji}b`)],
  says: [['hi 😀', '"hi 😀" must not contain emoji'], notText],
});
