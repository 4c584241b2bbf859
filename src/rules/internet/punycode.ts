// The parameters of RFC 3492, section 5.
const BASE = 36;
const T_MAX = 26;
const SKEW = 38;
const DAMP = 700;
const DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';

export const PUNYCODE_PREFIX = 'xn--';

/**
 * The Unicode form of a lower-case label, or `''` if its Punycode is malformed. `URL` only encodes,
 * and Node's decoder is not there in a browser.
 */
export function decodeLabel(label: string): string {
  if (!label.startsWith(PUNYCODE_PREFIX)) return label;
  const encoded = label.slice(PUNYCODE_PREFIX.length);
  let next = encoded.lastIndexOf('-') + 1;
  const output = [...encoded.slice(0, Math.max(next - 1, 0))];
  let codePoint = 128;
  let bias = 72;
  for (let position = 0; next < encoded.length; position++) {
    let delta = 0;
    for (let weight = 1, k = BASE; ; k += BASE) {
      const digit = DIGITS.indexOf(encoded[next++] ?? '-');
      if (digit < 0) return '';
      delta += digit * weight;
      const threshold = Math.min(Math.max(k - bias, 1), T_MAX);
      if (digit < threshold) break;
      weight *= BASE - threshold;
    }
    const places = output.length + 1;
    bias = adapt(Math.floor(delta / (position === 0 ? DAMP : 2)), places);
    codePoint += Math.floor((position + delta) / places);
    if (codePoint > 0x10ffff) return '';
    position = (position + delta) % places;
    output.splice(position, 0, String.fromCodePoint(codePoint));
  }
  return output.join('');
}

function adapt(damped: number, places: number): number {
  let delta = damped + Math.floor(damped / places);
  let k = 0;
  for (; delta > ((BASE - 1) * T_MAX) / 2; k += BASE) delta = Math.floor(delta / (BASE - 1));
  return k + Math.floor((BASE * delta) / (delta + SKEW));
}
