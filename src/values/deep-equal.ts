import { isDate, isMap, isPlainObject, isRegExp, isSet } from './kind.js';
import { refine, type Vertex } from './partition.js';

/** Structural equality with no coercion, at any depth and through cycles. `NaN` equals itself. */
export function deepEqual(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isComposite(first) || !isComposite(second)) return Object.is(first, second);
  const [a, b] = equalityKeys([first, second]);
  return a === b;
}

/**
 * A key for each value, such that a `Set` takes two keys for the same exactly when the values are
 * deeply equal. Objects are first grouped by what they hold directly, and the groups then split by
 * the objects inside, so the time is near linear however alike the values look.
 */
export function equalityKeys(values: readonly unknown[]): unknown[] {
  const vertices = new Map<unknown, Vertex>();
  const unsorted = new Set<Vertex>();
  const vertexOf = (value: object): Vertex =>
    remember(vertices, value, () => ({ block: unsorted, edges: [] }));
  for (const value of values) if (isComposite(value)) vertexOf(value);

  const ids = new Map<unknown, number>();
  const idOf = (atom: unknown): number => remember(ids, atom, () => ids.size);
  const blocks = new Map<string, Set<Vertex>>();
  // The map grows as it is read, which walks every object once and without recursion.
  for (const [value, vertex] of vertices) {
    const { sort, parts, unordered } = contentsOf(value as object);
    const outline: number[] = [];
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at];
      if (isComposite(part)) vertexOf(part).edges.push([vertex, unordered ? 0 : at]);
      outline.push(isComposite(part) ? -1 : idOf(part));
    }
    const signature = `${idOf(sort)}:${(unordered ? outline.sort() : outline).join()}`;
    vertex.block = remember(blocks, signature, () => new Set()).add(vertex);
  }
  refine([...blocks.values()]);
  return Array.from(values, (value) => (isComposite(value) ? vertexOf(value).block : value));
}

interface Contents {
  /** Objects of different sorts are never equal. */
  readonly sort: unknown;
  readonly parts: ArrayLike<unknown>;
  readonly unordered?: boolean;
}

function contentsOf(value: object): Contents {
  if (Array.isArray(value)) return { sort: Array, parts: value };
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Object]') {
    const parts: unknown[] = [];
    for (const key of Object.keys(value).sort())
      parts.push(key, (value as Record<string, unknown>)[key]);
    if (isPlainObject(value)) return { sort: tag, parts };
    if (parts.length > 0) return { sort: Object.getPrototypeOf(value), parts };
  }
  if (isMap(value) || isSet(value)) return { sort: tag, parts: [...value], unordered: true };
  if (isDate(value)) return { sort: tag, parts: [value.getTime()] };
  if (isRegExp(value)) return { sort: tag, parts: [String(value)] };
  if (tag === '[object URL]') return { sort: tag, parts: [Reflect.get(value, 'href')] };
  if (ArrayBuffer.isView(value) && 'length' in value)
    return { sort: tag, parts: value as Int8Array };
  // It keeps its state to itself, as a File does, so it equals only itself.
  return { sort: value, parts: [] };
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = make()));
  return value;
}
