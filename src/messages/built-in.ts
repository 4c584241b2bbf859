// A registered symbol, so that the ES module and the CommonJS copy agree.
const BUILT_IN = Symbol.for('claimcheck.builtIn');

/**
 * Marks the library's own rules, or their translations. A user's rule may take the same name, and
 * must then get neither those translations nor the trust that it is free of side effects.
 */
export function builtIn<Entries extends object>(entries: Entries): Entries {
  for (const entry of Object.values(entries) as object[]) {
    Object.defineProperty(entry, BUILT_IN, { value: true });
  }
  return { ...entries };
}

export function isBuiltIn(entry: object): boolean {
  return BUILT_IN in entry;
}
