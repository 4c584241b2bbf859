import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';

const YES = [
  true,
  1,
  '1',
  'true',
  'TRUE',
  'True',
  'on',
  'Yes',
  'Y',
  't',
  ' yes\r',
  '\ufeffon',
  'ＯＮ',
];
const NO = [false, 0, '0', 'false', 'FALSE', 'Off', 'no', 'N', 'f', '\u00a0no', '０'];

rows('toBoolean', v.toBoolean(), {
  gives: [...YES.map((value) => [value, true]), ...NO.map((value) => [value, false])],
  fails: ['', ' ', 2, -1, '2', 'tru', 'yes no', 'null', NaN, null, undefined, [], [true], {}],
  says: [['maybe', '"maybe" must be yes or no, true or false, on or off, or 1 or 0']],
});
