import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const NEVER = ['', null, undefined, 1, ['I'], Symbol('1')];

rows('fraction', v.fraction(), {
  passes: ['3/4', '-7/2', '+0/1', '1/010'],
  fails: [...NEVER, '3', '3/0', '3/00', '3/-4', '1.5/2', '1/2/3', '3 / 4', '3/4\n', '¾'],
  says: [['3/', '"3/" must be a fraction, such as 3/4']],
});

rows('roman', v.roman(), {
  passes: ['I', 'IX', 'XL', 'CDXLIV', 'MMMDCCCLXXXVIII', 'MMMCMXCIX'],
  fails: [...NEVER, 'VV', 'IC', 'XXXX', 'MMMM', 'X\n', 'Ⅻ'],
  says: [['xiv', '"xiv" must be a Roman numeral in capitals, such as XIV']],
});

rows('base 2', v.base(2), {
  passes: ['0', '0110'],
  fails: [...NEVER, '-1', '0b1', '1\n'],
  says: [['12', '"12" must be a number written in base 2']],
});
rows('base 16', v.base(16), { passes: ['09afAF'], fails: ['g', 'G'] });
rows('base 36', v.base(36), { passes: ['zZ'], fails: ['_', '\u212a'] });
rows('base 37', v.base(37), { passes: ['zA'], fails: ['B'] });
rows('base with its own digits', v.base(4, '^-a😀]'), {
  passes: ['😀a-^'],
  fails: ['A', '_', '\ud83d'],
  says: [[']', '"]" must be written with the digits "^-a😀"']],
});

mistakes('base', [
  [() => v.base(1), 'from 2 to the number of digits, 62'],
  [() => v.base(63), 'from 2 to'],
  [() => v.base('16'), 'whole number'],
  [() => v.base(3, 'ab'), 'the number of digits, 2'],
  [() => v.base(2, 'aa'), 'must all differ'],
  [() => v.base(2, ['a', 'b']), 'must be a string'],
]);
