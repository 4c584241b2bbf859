import { luhnSum } from '../../codes/check-digit.js';

/** A DNI, a foreigner's NIE (X, Y, Z), or the number of a person who has neither (K, L, M). */
function isPersonal(code: string): boolean {
  const number = code.slice(0, 8).replace(/\D/, (letter) => String('YZ'.indexOf(letter) + 1));
  return (
    /^[\dKLMXYZ]\d{7}\D$/.test(code) && 'TRWAGMYFPDXBNJZSQVHLCKE'[Number(number) % 23] === code[8]
  );
}

/** The first letter is the legal form, which decides whether the check is a digit or a letter. */
function isCorporate(code: string): boolean {
  if (!/^(?:[A-HJUV]\d{8}|[CDFGJNP-SUVW]\d{7}[A-J])$/.test(code)) return false;
  const check = (10 - (luhnSum(`${code.slice(1, 8)}0`) % 10)) % 10;
  return code[8] === String(check) || code[8] === 'JABCDEFGHI'[check];
}

export function isNif(code: string): boolean {
  return isPersonal(code) || isCorporate(code);
}
