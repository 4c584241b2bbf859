import { isBirthDate, yearFirst } from './birth-date.js';

/** It takes the code as written, in capitals: the hyphen is no separator but names the century. */
export function isHetu(code: string): boolean {
  if (!/^\d{6}[-+A-FU-Y](?!00[01])\d{3}\w$/.test(code)) return false;
  const century = /^\d+[A-F]/.test(code) ? 2000 : code[6] === '+' ? 1800 : 1900;
  const remainder = Number(code.slice(0, 6) + code.slice(7, 10)) % 31;
  return (
    isBirthDate(yearFirst(code), century) &&
    '0123456789ABCDEFHJKLMNPRSTUVWXY'[remainder] === code[10]
  );
}
