import { NO_NODES, reach, sources, type Node } from '../../../engine/node.js';
import type { Fields } from '../../../engine/nodes/fields.js';
import type { Items } from '../../../engine/nodes/items.js';
import type { Leaf } from '../../../engine/nodes/leaf.js';
import type { Optional } from '../../../engine/nodes/optional.js';
import type { Variant } from '../../../engine/nodes/variant.js';

interface Kinds {
  convert: Leaf;
  fields: Fields;
  items: Items;
  optional: Optional;
  test: Leaf;
  variant: Variant;
}

/** The conversions that leave it to later rules to say what sort of value is wanted. */
const TIDYING = /^(?:default|trim|to(?:Low|Upp)erCase)$/;

const known = /* @__PURE__ */ new WeakMap<Node, Readers>();
let nobody: Readers | undefined;

/** The readers of a value under these chains. `sent` holds it, if it came whole or not at all. */
export function readersOf(chains: readonly Node[], sent?: readonly [unknown]): Readers {
  if (chains.length === 0) return (nobody ??= new Readers(chains));
  const only = chains.length === 1 ? chains[0] : undefined;
  let readers = only && known.get(only);
  if (readers !== undefined) return readers;

  let forks = false;
  readers = new Readers(
    reach(chains, ({ kind, carriers }) => {
      if (kind === 'variant') return NO_NODES;
      if (kind === 'sequence')
        return carriers.slice(0, carriers.findIndex(changesSort) + 1 || undefined);
      if (carriers.length < 2) return carriers;
      forks = true;
      // An alternative that takes the value as it is must not lose it to one that wants a list.
      const isTaken = sent && carriers.some(({ quick }) => quick?.(sent[0]) && !quick(sent));
      return isTaken ? NO_NODES : carriers;
    }),
  );
  if (only !== undefined && !forks) known.set(only, readers);
  return readers;
}

/** The nodes that will see a value as it was sent, and what they tell of how to read it. */
export class Readers {
  readonly #byKind: Partial<Record<string, Node[]>> = {};
  /** Those that are meant for arrays, rather than for any text or object. */
  readonly lists: readonly Node[];
  readonly checkbox: Leaf | undefined;
  /** Whether any of them has chains for what lies inside the value. */
  readonly looksInside: boolean;
  /** How many items have a place of their own, as in a tuple. */
  readonly places: number;

  constructor(nodes: readonly Node[]) {
    for (const node of nodes) (this.#byKind[node.kind] ??= []).push(node);
    this.lists = [...this.ofKind('items'), ...this.ofKind('test')].filter(
      (node) => node.accepts('array') && !node.accepts('string') && !node.accepts('date'),
    );
    this.checkbox = this.ofKind('convert').find(({ rule }) => rule.id === 'toBoolean');
    this.looksInside = ['fields', 'items', 'variant'].some((kind) => kind in this.#byKind);
    this.places = Math.max(0, ...this.ofKind('items').map(({ leading }) => leading.length));
  }

  ofKind<Kind extends keyof Kinds>(kind: Kind): readonly Kinds[Kind][] {
    return (this.#byKind[kind] ?? NO_NODES) as readonly Kinds[Kind][];
  }

  /** Whether an upload is wanted, or a list of them. */
  get wantsFile(): boolean {
    const items = readersOf(this.places === 0 ? this.itemChains(0) : []);
    const tests = [...this.ofKind('test'), ...items.ofKind('test')];
    return tests.some(({ rule }) => /^file[A-Z]/.test(rule.id));
  }

  /** Whether the value goes past the rules. A default is no reason not to fill in a missing one. */
  skip(value: unknown): boolean {
    return this.ofKind('optional').some(
      ({ skips, reason }) =>
        skips.some((empty) => empty === value) &&
        (value !== undefined || reason.rule.id !== 'default'),
    );
  }

  /** The chains for the item at an index. */
  itemChains(index: number): Node[] {
    return this.ofKind('items').flatMap((items) => items.nodeAt(index) ?? []);
  }
}

function changesSort(step: Node): boolean {
  return sources([step]).some(
    (node) => node.kind === 'convert' && !TIDYING.test((node as Leaf).rule.id),
  );
}
