/**
 * The items of a list other than `undefined`, in order. An array can be billions of holes long and
 * take no memory, so whatever would visit or copy each index goes through this.
 */
export function definedItems(list: readonly unknown[]): readonly unknown[] {
  return list.includes(undefined) ? definedIndexes(list).map((at) => list[at]) : list;
}

/** The indexes of the `definedItems`. */
export function definedIndexes(list: readonly unknown[]): number[] {
  if (!list.includes(undefined)) return list.map((_, at) => at);
  return Object.keys(list)
    .filter((key) => key === String(Number(key) >>> 0))
    .map(Number)
    .filter((at) => list[at] !== undefined);
}
