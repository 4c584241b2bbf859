import { domainToASCII } from 'node:url';
import tlds from 'tlds';
import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const longest = `${'a.'.repeat(125)}org`;
const malformed = [
  '',
  '.',
  '.example.org',
  'example.org.',
  'a..org',
  '-a.org',
  'a-.org',
  'a_b.org',
  'a b.org',
  'example.org\n',
  'example.org:80',
  '192.0.2.1',
  `${'a'.repeat(64)}.org`,
  `a${longest}`,
  'xn--.org',
  'xn--a.org',
  'xn--abc-.org',
  'xn--99999999999.org',
  null,
  1,
];

rows('hostname', v.hostname(), {
  passes: [
    'localhost',
    '3com',
    'DB-1.Internal',
    'r3---sn.example.org',
    longest,
    'XN--BCHER-KVA.ch',
  ],
  fails: [...malformed, 'bücher.ch', '42'],
  says: [['a_b', '"a_b" must be a host name']],
});

const international = [
  'col·legi.cat',
  'straße.de',
  'ア・イ.jp',
  'نامه\u200cای.com',
  'צה״ל.com',
  'ü-x.de',
];
const forbidden = ['a·b.cat', 'i♥u.ws', 'a・b.jp', 'ü-.de', '-ü.de', 'üa--b.de', 'بـب.com'];

rows('hostname in Punycode', v.hostname(), {
  passes: international.map((name) => domainToASCII(name)),
  fails: forbidden.map((name) => domainToASCII(name)),
});

rows('domain', v.domain(), {
  passes: [
    'example.org',
    'WWW.Example.CO.UK',
    longest,
    'BÜCHER.ch',
    'bu\u0308cher.ch',
    'пример.РФ',
    'example.xn--p1ai',
    ...international,
  ],
  fails: [
    ...malformed,
    ...forbidden,
    'org',
    'exam\u00adple.org',
    'bü\u200bcher.ch',
    'a\u200db.org',
    'ｅｘａｍｐｌｅ.org',
    'example.u\u212a',
    '\u0301a.org',
    '\ud800.org',
    `${'ü'.repeat(60)}.de`,
    'https://bücher.ch',
    'example.constructor',
  ],
  says: [
    ['a', '"a" must be a domain name such as example.com'],
    ['a.con', '"a.con" must end in a known top-level domain such as .com'],
  ],
});
rows('domain with any ending', v.domain(false), {
  passes: ['printer.local', 'bücher.example'],
  fails: [...malformed, 'localhost'],
});

rows('tld', v.tld(), {
  passes: ['com', 'Museum', 'РФ'],
  fails: ['', '.com', 'co.uk', 'local', 'u\u212a', 'com\n', null],
});

test('tld passes the whole list, in both spellings', () => {
  const spellings = tlds.flatMap((name) => [name, domainToASCII(name)]);
  expect(spellings.length).toBeGreaterThan(2000);
  expect(spellings.filter((name) => !v.tld().validate(name))).toEqual([]);
});

mistakes('domain', [[() => v.domain({ tldCheck: false }), 'true or false']]);
