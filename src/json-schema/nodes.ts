import { reach, type Node } from '../engine/node.js';
import type { Branch } from '../engine/nodes/branch.js';
import type { Choice } from '../engine/nodes/choice.js';
import type { Convert } from '../engine/nodes/convert.js';
import type { Fields } from '../engine/nodes/fields.js';
import type { Items } from '../engine/nodes/items.js';
import type { Lazy } from '../engine/nodes/lazy.js';
import type { Negation } from '../engine/nodes/negation.js';
import type { Optional } from '../engine/nodes/optional.js';
import type { Sequence } from '../engine/nodes/sequence.js';
import type { Test } from '../engine/nodes/test.js';
import type { Variant } from '../engine/nodes/variant.js';
import type { Warning } from '../engine/nodes/warning.js';
import type { Wrapper } from '../engine/nodes/wrapper.js';
import type { Instance } from '../engine/body.js';
import type { Notes } from '../messages/place.js';

export type Wrapping = Wrapper & { readonly notes?: Notes; readonly reason?: Instance };

/** Nodes are told apart by `kind`: those of the other module format have other classes. */
export type AnyNode =
  | Test
  | Convert
  | Sequence
  | Choice
  | Negation
  | Branch
  | Optional
  | Fields
  | Items
  | Variant
  | Lazy
  | Warning
  | Wrapping;

export interface Default {
  /** The empty values that it fills. */
  readonly only: readonly unknown[];
  /** Absent if a function makes it. */
  readonly value?: unknown;
}

export function defaultOf(node: Node): Default | undefined {
  const { kind, rule, body } = node as Convert;
  if (kind !== 'convert' || !rule.builtIn || rule.id !== 'default') return undefined;
  const { only, value } = body.params ?? {};
  return Array.isArray(only)
    ? { only, value: typeof value === 'function' ? undefined : value }
    : undefined;
}

export function isContainer(node: Node): node is Fields | Items {
  return node.kind === 'fields' || node.kind === 'items';
}

export function isShape(node: Node): node is Fields {
  return node.kind === 'fields';
}

/** Whether this very node may put a wholly new value in place of one that is not empty. */
export function replaces(node: Node): boolean {
  if (!isShape(node)) return node.kind === 'convert' && !defaultOf(node);
  // Filling in an index makes an array longer, which no other container does.
  const fillsArray = node.accepts('array') && node.fields.some(({ key }) => isIndex(key));
  return node.spec.decode !== undefined || (fillsArray && alters(node));
}

/** Whether this very node may put another value in place of an empty one. */
export function fills(node: Node): boolean {
  const { kind, skips, blank } = node as Optional;
  return kind === 'optional' ? skips.includes('') && blank !== '' : defaultOf(node) !== undefined;
}

/** Whether a node's output may differ from its input, at any depth. */
export function alters(node: Node): boolean {
  return makers(node).some((part) =>
    isShape(part)
      ? part.unknownKeys === 'strip' || part.spec.decode !== undefined
      : part.kind === 'convert' || fills(part),
  );
}

/** The nodes that make a node's output, or any part of it. */
export function makers(node: Node): Node[] {
  return reach([node], (part) => (isContainer(part) ? part.parts : part.carriers));
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** The first rule in a node, to name in an error. */
export function nameOf(node: Node): string {
  const found = reach([node], (part) => ('guard' in part ? [part.guard as Node] : part.parts));
  const [rule] = found.flatMap((part) => (part as Partial<Instance>).rule ?? []);
  return `${rule?.id ?? 'lazy'}()`;
}
