// V8's search is linear only for parts up to about 250 units, and a reference may be of any length.
const LONGEST_NATIVE = 200;

export function occursIn(text: string, part: string): boolean {
  return part.length <= LONGEST_NATIVE ? text.includes(part) : countOccurrences(text, part) > 0;
}

/** How often a part occurs in a text, without overlap. The empty string is not counted. */
export function countOccurrences(text: string, part: string): number {
  if (part.length <= LONGEST_NATIVE) return part === '' ? 0 : text.split(part).length - 1;

  // Knuth-Morris-Pratt: after a mismatch, `borders` says how much of the match still stands.
  const borders = [0, 0];
  let matched = 0;
  const advance = (unit: number): number => {
    while (matched > 0 && part.charCodeAt(matched) !== unit) matched = borders[matched] ?? 0;
    return part.charCodeAt(matched) === unit ? ++matched : 0;
  };
  for (let at = 1; at < part.length; at++) borders.push(advance(part.charCodeAt(at)));

  let count = (matched = 0);
  for (let at = 0; at < text.length; at++) {
    if (advance(text.charCodeAt(at)) < part.length) continue;
    count++;
    matched = 0;
  }
  return count;
}
