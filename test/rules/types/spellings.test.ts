import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';

const OTHERS = [null, undefined, [1], ['yes'], { valueOf: () => 1 }, new Date(0), Symbol('1'), NaN];
const NOT_NUMERIC = [...OTHERS, true, '', ' 1', '1\n', '0x10', 'e7', '1.', '1,5', '١', 'Infinity'];

rows('intVal', v.intVal(), {
  passes: [0, -3, 1e21, 5n, '007', '+7', '-9007199254740993'],
  fails: [...NOT_NUMERIC, 1.5, '1.0', '1e3', '-', Infinity],
  says: [['1.5', '"1.5" must be a whole number']],
});

rows('floatVal', v.floatVal(), {
  passes: [1, -1.5, 2n, '.5', '1e308', '-1.5E-3'],
  fails: [...NOT_NUMERIC, Infinity, '1e309', 10n ** 309n],
});

rows('numericVal', v.numericVal(), {
  passes: [1.5, 2n, '+7', '1e999999999'],
  fails: [...NOT_NUMERIC, -Infinity],
  says: [['abc', '"abc" must be a number']],
});

rows('number', v.number(), { passes: [1.5, 2n, '-1.5', Infinity, -Infinity], fails: NOT_NUMERIC });

rows('stringVal', v.stringVal(), {
  passes: ['', 'a', 1.5, 2n],
  fails: [...OTHERS, true, Infinity, { toString: () => 'a' }],
});

rows('scalarVal', v.scalarVal(), { passes: ['', 0, 2n, false], fails: [...OTHERS, () => 1] });

const TRUE = [true, 1, '1', 'true', 'TRUE', 'On', 'yEs'];
const FALSE = [false, 0, -0, '0', 'False', 'OFF', 'no'];
const NEITHER = [...OTHERS, '', 2, '01', 'y', 'truth', 'yes\n', ' no', 'yeſ'];

rows('boolVal', v.boolVal(), {
  passes: [...TRUE, ...FALSE],
  fails: NEITHER,
  says: [['maybe', '"maybe" must be yes or no']],
});
rows('trueVal', v.trueVal(), { passes: TRUE, fails: [...FALSE, ...NEITHER] });
rows('falseVal', v.falseVal(), { passes: FALSE, fails: [...TRUE, ...NEITHER] });

rows('yes', v.yes(), {
  passes: ['y', 'YES', 'yea', 'yeAh', 'yep'],
  fails: [...OTHERS, true, 1, '', 'ye', 'yesterday', 'oui', 'no'],
  says: [['no', '"no" must be yes']],
});
rows('no', v.no(), {
  passes: ['n', 'NO', 'not', 'nope', 'nay', 'nix'],
  fails: [...OTHERS, false, 0, '', 'none', 'nein', 'yes'],
  saysUnderNot: [['no', '"no" must not be no']],
});
