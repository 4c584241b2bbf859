import { isPlainObject } from '../values/kind.js';
import { setOwn } from '../values/own-keys.js';

type Holder = Record<string, unknown>;

/** Copies arrays and plain objects, and maps all else. Any depth and cycles are safe. */
export function copyData(data: unknown, map: (value: unknown) => unknown): unknown {
  // A map that grows as it is read takes the place of recursion.
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!Array.isArray(value) && !isPlainObject(value)) return map(value);
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? [] : {});
    return copies.get(value);
  };
  const result = copyOf(data);
  for (const [source, copy] of copies) {
    if (Array.isArray(source)) for (const item of source) (copy as unknown[]).push(copyOf(item));
    else {
      for (const key of Object.keys(source))
        setOwn(copy as Holder, key, copyOf((source as Holder)[key]));
    }
  }
  return result;
}
