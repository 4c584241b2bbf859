import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

rows('ascii', v.ascii(), {
  passes: ['', '\0~\x7f'],
  fails: ['\x80', '😀', '\ud800', null, ['a']],
  says: [
    ['é', '"é" must contain only ASCII characters'],
    [1, '1 must be text'],
  ],
});

for (const [name, passes, fails] of [
  ['US-ASCII', ['a'], ['é']],
  ['UTF-8', ['é😀\ufffd'], ['\ud83d', 'a\ude00']],
  ['utf16le', ['😀'], ['\ud83d']],
  ['ISO-8859-1', ['éÿ\x85¤'], ['€', 'œ']],
  ['latin1', ['é'], ['€']],
  ['ISO-8859-15', ['€œ'], ['¤']],
  ['ISO-8859-9', ['ğİ'], ['€', 'ð']],
  ['windows-1252', ['€œé'], ['\x80', 'ğ']],
  ['windows-1251', ['Привет'], ['é']],
  ['Shift_JIS', ['日本語ｶﾅ'], ['한', '😀', '\ufffd']],
  ['EUC-JP', ['日本語'], ['한']],
  ['EUC-KR', ['한국어'], ['😀']],
  ['GBK', ['汉语'], ['한']],
  ['Big5', ['漢語'], ['한']],
]) {
  rows(`charset ${name}`, v.charset(name), {
    passes: ['', 'a~', ...passes],
    fails: [null, ...fails],
  });
}

rows('charset, one of several', v.charset('ISO-8859-1', 'KOI8-R'), {
  passes: ['é', 'я'],
  says: [['éя', '"éя" must contain only characters of ISO-8859-1 or KOI8-R']],
});

mistakes('charset', [
  [() => v.charset(), 'one or more encodings'],
  [() => v.charset('klingon'), 'no table of the encoding "klingon"'],
  [() => v.charset('ISO-2022-JP'), 'no table of the encoding'],
  [() => v.charset(['UTF-8']), 'must be a string'],
]);
