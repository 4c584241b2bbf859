import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

rows('length', v.length(2, 3), {
  passes: [
    'ab',
    'abc',
    '😀😀',
    '😀😀😀',
    '\ud83d\ud83d',
    [1, 2],
    new Set([1, 2, 3]),
    new Map([
      [1, 1],
      [2, 2],
    ]),
    new Uint16Array(3),
    { a: 1, b: 2 },
    Object.assign(Object.create(null), { a: 1, b: 2 }),
  ],
  fails: [
    '',
    'a',
    '😀',
    'abcd',
    'ab😀😀',
    '😀😀😀😀',
    [1],
    [1, 2, 3, 4],
    { length: 2 },
    123,
    null,
    undefined,
    new Date(),
    new DataView(new ArrayBuffer(2)),
    (a, b) => a + b,
  ],
  says: [['a', '"a" must have a length between 2 and 3']],
  saysUnderNot: [['ab', '"ab" must not have a length between 2 and 3']],
});

rows('length from zero', v.length(0, 1), { passes: ['', [], {}], fails: [0, null, new Date()] });

rows('an exact length', v.length(2, 2), {
  passes: ['ab', 'a😀'],
  says: [['😀', '"😀" must have a length of 2']],
});

rows('length with no maximum', v.length(2, null), {
  passes: ['ab', 'a'.repeat(1000)],
  says: [['a', '"a" must have a length of at least 2']],
});

rows('length up to Infinity', v.length(2, Infinity), {
  says: [['a', '"a" must have a length of at least 2']],
});

rows('length with no minimum', v.length(null, 2), {
  passes: ['', '😀😀'],
  says: [['abc', '"abc" must have a length of at most 2']],
});

rows('exclusive length', v.length(1, 3, false), {
  passes: ['ab', [1, 2]],
  fails: ['a', [1, 2, 3]],
  says: [['abc', '"abc" must have a length of more than 1 and less than 3']],
});

rows('exclusive length with no minimum', v.length(null, 2, false), {
  passes: ['', 'a'],
  says: [['ab', '"ab" must have a length of less than 2']],
});

rows('exclusive length with no maximum', v.length(0, null, false), {
  passes: ['a'],
  says: [['', '"" must have a length of more than 0']],
});

rows('minLength', v.minLength(2), {
  passes: ['ab', [1, 2, 3]],
  fails: ['😀', [], 100],
  says: [['a', '"a" must have a length of at least 2']],
  saysUnderNot: [['ab', '"ab" must have a length of less than 2']],
});

rows('maxLength', v.maxLength(2), {
  passes: ['', '😀😀', [1, 2]],
  fails: [[1, 2, 3], 1, undefined],
  says: [['abc', '"abc" must have a length of at most 2']],
  saysUnderNot: [['ab', '"ab" must have a length of more than 2']],
});

rows('length after a list of conversions', v.arrayOf(v.trim()).length(1, 2), {
  gives: [[[' a '], ['a']]],
  fails: [[]],
});

mistakes('length', [
  [() => v.length(5), 'length(n, n), minLength(n) or maxLength(n)'],
  [() => v.length(5, 2), 'the minimum is greater than the maximum'],
  [() => v.length(null, null), 'a minimum or a maximum'],
  [() => v.length(-1, 2), 'whole number'],
  [() => v.length(1, 2.5), 'whole number'],
  [() => v.length('1', 2), 'whole number'],
  [() => v.length(1, 2, 'no'), '"inclusive" must be true or false'],
  [() => v.minLength(), 'whole number'],
  [() => v.maxLength(NaN), 'whole number'],
]);

rows('byteLength', v.byteLength(2, 4), {
  passes: ['é', 'abcd', '😀', '\ud83d', new Uint16Array(2), new ArrayBuffer(2), Buffer.from('ab')],
  fails: ['a', '😀a', new Uint16Array(3), [1, 2], { byteLength: 2 }, 12, null],
  says: [['ééé', '"ééé" must be between 2 and 4 bytes long']],
});

rows('byteLength with no minimum', v.byteLength(null, 1), {
  passes: ['', 'a'],
  says: [['é', '"é" must be at most 1 byte long']],
});

mistakes('byteLength', [
  [() => v.byteLength(72), 'a minimum and a maximum'],
  [() => v.byteLength(2, 1), 'the minimum is greater'],
]);
