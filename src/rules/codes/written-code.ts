/** Judges a code in its compact form: capitals and digits, with no separators. */
export type Scheme = (code: string) => boolean;

// Far more than any of these codes needs, with a separator after every character.
const LONGEST = 100;
const GROUPED = /^[\da-z](?:[\da-z .\-\xa0\u202f]*[\da-z])?$/i;

/** What every rule for a code says of itself in JSON Schema, which knows no check digits. */
export const SOME_TEXT = { type: 'string', minLength: 1 };

/** A code without the spaces, dots and hyphens inside it, in capitals. Other text gives `''`. */
export function compact(text: string): string {
  return GROUPED.test(text) ? text.replace(/\W+/g, '').toUpperCase() : '';
}

/** The compact form of a code that is printed with slashes too. */
export function compactSlashed(text: string): string {
  return compact(text.replaceAll('/', '-'));
}

/** ASCII letters alone are raised, since `toUpperCase` would turn `ß` into `SS` and `ı` into `I`. */
export function capitals(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

interface CodeBody {
  readonly test: (value: unknown) => value is string;
  readonly looseJsonSchema: typeof SOME_TEXT;
}

/** The body of a rule for a short code, which `read` takes from the way that people write it. */
export function writtenCode(scheme: Scheme, read = compact): CodeBody {
  return {
    test: (value): value is string =>
      typeof value === 'string' && value.length <= LONGEST && scheme(read(value)),
    looseJsonSchema: SOME_TEXT,
  };
}
