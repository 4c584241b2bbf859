import { v } from 'claimcheck/all';
import { mistakes, rows } from '../../support/rows.js';

rows("subdivisionCode('BR')", v.subdivisionCode('BR'), {
  passes: ['SP', 'sp', 'BR-RJ'],
  fails: ['', 'BR', 'US-CA', 'BR-', 'ſp', 'SP\n', null],
  says: [['NY', '"NY" must be the code of a state or region of BR']],
});

rows("subdivisionCode('fr'), at either level", v.subdivisionCode('fr'), {
  passes: ['IDF', '01', 'FR-2A'],
  fails: ['1', 13],
});

rows('publicDomainSuffix', v.publicDomainSuffix(), {
  passes: ['com', 'COM.BR', 'k12.ca.us', 'co.ck', 'рф', 'xn--p1ai', '公司.cn'],
  fails: [
    '',
    '.com',
    'com.',
    'co..uk',
    'com\n',
    'example.com',
    'github.io',
    'localhost',
    'www.ck',
    'a b.ck',
    '*.ck',
    '1.2.3.4',
    'https://co.uk',
    ['com'],
  ],
});

mistakes('subdivisionCode', [
  [() => v.subdivisionCode('QQ'), 'no format for the country "QQ"'],
  [() => v.subdivisionCode(), 'the country must be a two-letter code'],
]);
