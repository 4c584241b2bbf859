import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const domainOf = (length) => `${'d'.repeat(63)}.${'e'.repeat(63)}.${'f'.repeat(length - 132)}.org`;

const plain = [
  'ada@example.org',
  'Ada.Lovelace+notes@Mail.Example.ORG',
  "o'hara@example.ie",
  'a@b.c',
  '7@163.com',
  '#!$%&*/=?^_`{|}~@example.org',
  'ada@ex--ample.co-op.org',
  'ada@xn--80adxhks.xn--p1ai',
  `${'a'.repeat(64)}@example.org`,
  `a@${'b'.repeat(63)}.org`,
  `${'a'.repeat(64)}@${domainOf(189)}`,
];
const international = [
  'jörg@example.de',
  'ada@bücher.ch',
  '用户@例子.中国',
  'Почта@Пример.РФ',
  `${'é'.repeat(32)}@example.fr`,
];
const exotic = [
  '"ada l"@example.org',
  '"a@b"@example.org',
  '"a\\"b"@example.org',
  'ada@[192.0.2.1]',
  'ada@[IPv6:2001:db8::1]',
];
const never = [
  '',
  'ada',
  'ada@',
  '@example.net',
  'ada@localhost',
  'a@b@example.org',
  '.ada@example.org',
  'ada.@example.org',
  'a..b@example.org',
  'ada@example..org',
  'ada@.example.org',
  'ada@example.org.',
  'ada@-example.org',
  'ada@example-.org',
  'ada@ex_ample.org',
  'ada@192.0.2.1',
  'ada@example,org',
  ' ada@example.org',
  'ada@example.org\n',
  'ada l@example.org',
  'Ada <ada@example.org>',
  '"@example.org',
  '"a"b"@example.org',
  '"a\\"@example.org',
  '"a\r\nb"@example.org',
  '\u200bada@example.org',
  'ada\u00a0@example.org',
  'ada\u3164@example.org',
  'ada@exam\u00adple.org',
  'ada@ｅｘａｍｐｌｅ.org',
  'ada@example。org',
  '\ud800@example.org',
  'ada@\ud800.org',
  'ada@[192.0.2.256]',
  'ada@[2001:db8::1]',
  'ada@[IPv6:192.0.2.1]',
  `${'a'.repeat(65)}@example.org`,
  `${'é'.repeat(33)}@example.fr`,
  `"${'a'.repeat(63)}"@example.org`,
  `a@${'b'.repeat(64)}.org`,
  `${'a'.repeat(64)}@${domainOf(190)}`,
  `${'é'.repeat(32)}@${domainOf(190)}`,
  null,
  7,
  ['ada@example.org'],
];

rows('email', v.email(), {
  passes: plain,
  fails: [...international, ...exotic, ...never],
  says: [['ada', '"ada" must be a valid email address']],
  saysUnderNot: [['a@b.co', '"a@b.co" must not be an email address']],
});
rows('email, unicode', v.email({ unicode: true }), {
  passes: [...plain, ...international],
  fails: exotic,
});
rows('email, rfc', v.email({ rfc: true }), {
  passes: [...plain, ...exotic],
  fails: [...international, '"é"@example.org'],
});
rows('email, both', v.email(Object.freeze({ unicode: true, rfc: true })), {
  passes: [...international, ...exotic, '"jörg m"@bücher.ch'],
  fails: never,
});
rows('email, neither', v.email({ unicode: false }), {
  passes: ['ada@example.org'],
  fails: ['jörg@example.de'],
});

mistakes('email', [
  [() => v.email({ utf8: true }), 'no option "utf8"'],
  [() => v.email({ rfc: 'yes' }), '"rfc" must be true or false'],
  [() => v.email('Bad address'), 'options must be an object'],
]);
