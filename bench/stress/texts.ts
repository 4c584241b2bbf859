/** A long text: a unit that repeats, between a head and a tail. */
type Recipe = readonly [head: string, unit: string, tail: string];

/** One recipe at 100 kB and at 1 MB of UTF-8. */
export interface Text {
  readonly title: string;
  readonly small: string;
  readonly large: string;
}

// prettier-ignore
const UNITS = [
  'a', 'A', '0', '9', ' ', '.', '-', '/', '[', '"', '\\', 'a.', '1,', '1 ', '%20', '{"":',
  'é', 'İ', 'ß', '\u0301', '\u00a0', 'ﷺ', '😀', '🇧', '👩\u200d', '\ud800',
];

// prettier-ignore
const STARTS: readonly Recipe[] = [
  ['1', '0', ''], ['0.', '0', '1'], ['1e', '9', ''], ['1', ',000', ''], ['a', ' ', 'a'],
  ['[', '[],', '1]'], ['"', '\\n', '"'],
];

/** No format ends in this. */
const SPOILER = '\u0001';

/** Texts that any rule may stumble on. */
export function commonTexts(): Text[] {
  return [...UNITS.map((unit): Recipe => ['', unit, '']), ...STARTS].flatMap(textsOf);
}

/**
 * Texts that get far into one rule: a value that it passes, with each run of letters, of digits or
 * of other characters drawn out in turn, and each pair of runs.
 */
export function* textsLike(passing: unknown): Generator<Text> {
  const runs = typeof passing === 'string' ? (passing.match(/\p{L}+|\d+|./gsu) ?? []) : [];
  const part = (from: number, to?: number): string => runs.slice(from, to).join('');
  for (let at = 0; at < runs.length; at++) {
    for (let end = at + 1; end <= Math.min(at + 2, runs.length); end++) {
      yield* textsOf([part(0, at), part(at, end), part(end)]);
    }
  }
}

/** With and without a spoiling last character. */
function textsOf([head, unit, clean]: Recipe): Text[] {
  return [clean, clean + SPOILER].map((tail) => {
    // `join` gives one flat string, as a parser would; `+` would leave the copying to the rule.
    const of = (bytes: number): string =>
      [head, unit.repeat(bytes / Buffer.byteLength(unit)), tail].join('');
    return { title: show([head, unit, tail]), small: of(100_000), large: of(1_000_000) };
  });
}

function show([head, unit, tail]: Recipe): string {
  const escape = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;
  return `\`${`${head}(${unit})*${tail}`.replace(/[^\x20-\x7e]/gu, escape)}\``;
}
