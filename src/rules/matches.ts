/** A test for strings that match a pattern. The pattern must have neither `g` nor `y`. */
export function matches(pattern: RegExp): (value: unknown) => value is string {
  return (value): value is string => typeof value === 'string' && pattern.test(value);
}

/** A test for strings that satisfy a check. */
export function textThat(holds: (text: string) => boolean): (value: unknown) => value is string {
  return (value): value is string => typeof value === 'string' && holds(value);
}
