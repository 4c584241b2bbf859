/** The worth of the character at an index: 0 to 9 for a digit, 10 to 35 for a letter. */
export function worthAt(code: string, index: number): number {
  return parseInt(code.charAt(index), 36);
}

/** Adds up what each character contributes. */
export function sumOf(code: string, term: (worth: number, index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < code.length; index++) sum += term(worthAt(code, index), index);
  return sum;
}

/** The sum of the characters times the weights, which repeat if they are too few. */
export function weighted(code: string, weights: readonly number[]): number {
  return sumOf(code, (worth, index) => worth * (weights[index % weights.length] ?? 0));
}

/** The sum with the weight 1 on the last character, 2 on the one before it, and so on. */
export function countdown(code: string): number {
  return sumOf(code, (worth, index) => worth * (code.length - index));
}

/** Whether the last digit is the one that `checkDigit` derives from all before it. */
export function endsIn(code: string, checkDigit: (payload: string) => number): boolean {
  return checkDigit(code.slice(0, -1)) === Number(code.at(-1));
}

export function luhnSum(digits: string): number {
  return sumOf(digits, (digit, index) =>
    (digits.length - index) % 2 === 1 ? digit : digit * 2 - (digit > 4 ? 9 : 0),
  );
}

export function passesLuhn(digits: string): boolean {
  return luhnSum(digits) % 10 === 0;
}

/** Writes each letter as its worth, as IBAN and ISIN do before they calculate. */
export function lettersAsDigits(code: string): string {
  return code.replace(/[A-Z]/g, (letter) => String(worthAt(letter, 0)));
}

/** ISO 7064 MOD 97-10. */
export function passesMod97(code: string): boolean {
  return BigInt(lettersAsDigits(code)) % 97n === 1n;
}

/** ISO 7064 MOD 11,10. */
export function passesMod11And10(digits: string): boolean {
  let check = 5;
  for (const digit of digits) check = ((((check || 10) * 2) % 11) + Number(digit)) % 10;
  return check === 1;
}

/** Modulo 11, with weights that rise from 2 on the right and start again after `heaviest`. */
export function mod11(payload: string, heaviest: number): number {
  // An alphanumeric CNPJ counts a letter as its ASCII code less 48, which is 7 above its worth.
  const sum = sumOf(
    payload,
    (worth, index) =>
      (worth > 9 ? worth + 7 : worth) * (2 + ((payload.length - 1 - index) % (heaviest - 1))),
  );
  return (11 - (sum % 11)) % 11;
}

/** Whether a code ends in its `mod11` digit, where 10 is written as 0. */
export function endsInMod11(code: string, heaviest: number): boolean {
  return endsIn(code, (payload) => mod11(payload, heaviest) % 10);
}
