/** Whether every object seems to have this key, as with `constructor` and `__proto__`. */
export function isPrototypeKey(key: PropertyKey): boolean {
  return key in Object.prototype;
}

export function getOwn<T>(
  object: Readonly<Record<string, T>> | undefined,
  key: string | number,
): T | undefined {
  return object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A property of any value, where a name that `Object.prototype` has counts only as an own key. */
export function memberOf(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  const object = value as Record<string, unknown>;
  return isPrototypeKey(key) ? getOwn(object, key) : object[key];
}

const LAST_INDEX = 2 ** 32 - 2;

/** Assignment of a stranger's key: `__proto__` is a key like any other, and an index costs little. */
export function setOwn<T>(object: Record<string, T>, key: string | number, value: T): void {
  if (isPrototypeKey(key)) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    return;
  }
  // V8 gives `{ 1000: x }` room for every index below, 12 kB, unless it has seen a far larger one.
  if (
    `${key}`.charCodeAt(0) <= 57 &&
    +key > 9 &&
    !Array.isArray(object) &&
    !(LAST_INDEX in object)
  ) {
    object[LAST_INDEX] = value;
    delete object[LAST_INDEX];
  }
  object[key] = value;
}
