import { isDate, isMap, isSet } from './kind.js';

/** Structural equality with no coercion. It uses no recursion, so any depth and cycles are safe. */
export function deepEqual(first: unknown, second: unknown): boolean {
  const pending: [unknown, unknown][] = [[first, second]];
  const seen = new Map<object, Set<object>>();
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [a, b] = pair;
    if (a === b || Object.is(a, b)) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
    const partners = seen.get(a) ?? new Set();
    if (partners.has(b)) continue;
    seen.set(a, partners.add(b));
    const left = contentsOf(a);
    const right = contentsOf(b);
    if (left.length !== right.length) return false;
    left.forEach((item, index) => pending.push([item, right[index]]));
  }
  return true;
}

function contentsOf(value: object): unknown[] {
  const tag = Object.prototype.toString.call(value);
  if (isDate(value)) return [tag, value.getTime()];
  if (isMap(value) || isSet(value)) return [tag, ...value];
  const keys = Object.keys(value).sort();
  return [tag, ...keys, ...keys.map((key): unknown => Reflect.get(value, key))];
}
