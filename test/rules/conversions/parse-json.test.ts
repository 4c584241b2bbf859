import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';

rows('parseJson', v.parseJson(), {
  gives: [
    ['{"a":[1,null]}', { a: [1, null] }],
    ['\ufeff[1]\u00a0', [1]],
    ['42', 42],
    ['null', null],
  ],
  fails: ['', '{a:1}', '[1,]', 'undefined', 42, {}, null],
  says: [['[', '"[" must be valid JSON']],
});

rows('a shape after parseJson', v.parseJson().shape({ id: v.toInt() }), {
  gives: [['{"id":"7","x":1}', { id: 7 }]],
  says: [['{"id":"x"}', 'id must be a whole number']],
});

test('parseJson makes __proto__ an ordinary key', () => {
  const output = v.parseJson().claim('{"__proto__":{"admin":true}}');
  expect(Object.keys(output)).toEqual(['__proto__']);
  expect(output.admin).toBeUndefined();
});

test('parseJson survives 100,000 levels', () => {
  const opening = '['.repeat(100_000);
  let depth = 0;
  for (let list = v.parseJson().claim(opening + ']'.repeat(100_000)); list; [list] = list) depth++;
  expect(depth).toBe(100_000);
  expect(v.parseJson().validate(opening)).toBe(false);
});

test('parseJson refuses more levels, even under not', () => {
  const text = '[{"a":'.repeat(50_000) + '[]' + '}]'.repeat(50_000);
  for (const chain of [v.parseJson(), v.not(v.parseJson())]) {
    expect(chain.named('It').report(text).issues).toMatchObject([
      { message: 'It must not be nested more than 100,000 levels deep' },
    ]);
  }
});

test('parseJson counts no bracket that is closed or in a string', () => {
  const value = ['\\', `"${'['.repeat(100_001)}`, ...Array(100_001).fill({})];
  expect(v.parseJson().validate(JSON.stringify(value))).toBe(true);
});
