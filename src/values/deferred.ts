/** Makes a value when it is first asked for. A pattern with `\p` takes long enough to slow an import. */
export function deferred<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
