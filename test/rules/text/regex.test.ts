import { runInNewContext } from 'node:vm';
import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

rows('regex', v.regex(/^\d+$/), {
  passes: ['12'],
  fails: ['', null, ['12'], Symbol('1')],
  says: [
    ['1a', '"1a" must match the pattern /^\\d+$/'],
    [12, '12 must be text'],
  ],
  saysUnderNot: [['1', '"1" must not match the pattern /^\\d+$/']],
});

rows('regex with g', v.regex(Object.freeze(/a/gi)), { passes: ['a', 'bbA'], fails: ['b'] });
rows('regex with y', v.regex(/a/y), { passes: ['a', 'ab'], fails: ['ba'] });
rows('regex of another realm', v.regex(runInNewContext('/a/g')), { passes: ['ba'], fails: ['b'] });
rows('regex from a string', v.regex('^\\p{L}.$'), { passes: ['é😀'], fails: ['1a'] });
rows('regex from a string that u forbids', v.regex('^a\\-b$'), { passes: ['a-b'], fails: ['ab'] });

test('regex neither reads nor moves lastIndex', () => {
  const pattern = Object.assign(/a/g, { lastIndex: 3 });
  expect(v.regex(pattern).validate('a')).toBe(true);
  expect(pattern.lastIndex).toBe(3);
});

mistakes('regex', [
  [() => v.regex(), 'a regular expression'],
  [() => v.regex({ test: () => true }), 'a regular expression'],
  [() => v.regex('(a'), 'valid source'],
  [() => v.regex('\\p{Nothing}'), 'valid source'],
  [() => v.regex('/^a$/i'), 'no slashes'],
]);
