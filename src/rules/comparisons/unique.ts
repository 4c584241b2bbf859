import { defineRule } from '../../builder/define-rule.js';
import { demand } from '../../builder/demand.js';
import { equalityKeys } from '../../values/deep-equal.js';
import { memberOf } from '../../values/own-keys.js';
import { definedIndexes } from '../../values/sparse.js';

/**
 * An array with no two deeply equal items. With a `key`, which may be dotted, it compares what the
 * items hold there, and passes over those that hold nothing. The issue is at the first repeat.
 *
 * @example
 * v.unique().validate([1, '1', [1]]); // true
 * v.unique().validate([{ a: 1 }, { a: 1 }]); // false
 * v.unique('id').validate([{ id: 1, size: 'S' }, { id: 1, size: 'M' }]); // false
 */
export const unique = defineRule({
  create: (key?: string) => {
    demand(
      key === undefined || (typeof key === 'string' && key !== ''),
      'it takes the name of a key',
    );
    return {
      params: key === undefined ? {} : { key },
      test: (value: unknown): value is unknown[] =>
        Array.isArray(value) && findRepeat(value, key) < 0,
      explain: (value: unknown) =>
        Array.isArray(value)
          ? { variant: 'repeated', path: [findRepeat(value, key), ...pathOf(key)] }
          : undefined,
      jsonSchema: key === undefined ? { type: 'array', uniqueItems: true } : undefined,
      looseJsonSchema: { type: 'array' },
    };
  },
  accepts: ['array'],
  templates: {
    default: '{name} must be a list without duplicates',
    negative: '{name} must contain duplicates',
    repeated: '{name} must not repeat an earlier entry',
  },
});

function findRepeat(items: readonly unknown[], key: string | undefined): number {
  if (key === undefined) {
    // A second hole is a repeat, and billions more may follow it.
    let absent = 0;
    const last = items.findIndex((item) => item === undefined && ++absent === 2);
    return firstRepeat(last < 0 ? items : items.slice(0, last + 1));
  }
  const path = pathOf(key);
  // A key may hold dots itself.
  const read = (at: number): unknown =>
    memberOf(items[at], key) ?? path.reduce(memberOf, items[at]);
  const holders = definedIndexes(items).filter((at) => read(at) !== undefined);
  return holders[firstRepeat(holders.map(read))] ?? -1;
}

function firstRepeat(values: readonly unknown[]): number {
  const seen = new Set<unknown>();
  return equalityKeys(values).findIndex((one) => seen.size === seen.add(one).size);
}

function pathOf(key: string | undefined): string[] {
  return key?.split('.') ?? [];
}
