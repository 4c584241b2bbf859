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

/** Assignment that makes `__proto__` a key like any other. */
export function setOwn<T>(object: Record<string, T>, key: string | number, value: T): void {
  if (!isPrototypeKey(key)) object[key] = value;
  else {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
}
