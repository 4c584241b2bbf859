import { LAZY, type Node } from '../node.js';
import { Annotation, isAnnotation } from '../nodes/annotation.js';
import type { Lazy } from '../nodes/lazy.js';
import { freeReferences } from '../nodes/leaf.js';
import { Optional } from '../nodes/optional.js';
import { sequence } from '../nodes/sequence.js';
import type { Wrapper } from '../nodes/wrapper.js';

/** A shape cut down to the way to one of its descendants. */
interface Narrowable extends Node {
  narrowTo(keys: readonly string[], resolves: boolean): Node | undefined;
}

/**
 * The rules of a field that a reference to it sees: those up to the field's own first reference.
 * With `keys`, a nested shape is cut down to them, so that its other fields cannot hide a value.
 * Gives `undefined` if that shape lacks the keys. `resolves` is false while lazies must stay shut.
 */
export function headOf(node: Node, keys: readonly string[], resolves: boolean): Node | undefined {
  const refers = (part: Node): boolean => freeReferences(part, resolves).length > 0;
  const inside = (part: Node): Node | undefined => headOf(part, keys, resolves);
  if (keys.length === 0 && !refers(node)) return node;
  if (keys.length > 0 && 'narrowTo' in node) return (node as Narrowable).narrowTo(keys, resolves);
  if (node.kind === 'lazy') return resolves ? inside((node as Lazy).target) : node;
  if (node.kind === 'optional') {
    const { inner, skips, reason, blank } = node as Optional;
    const head = inside(inner);
    return head && new Optional(head, skips, reason, blank);
  }
  if (isAnnotation(node)) {
    const head = inside(node.inner);
    return head && new Annotation(head, node.notes);
  }
  if ((node as Partial<Wrapper>).effect === 'summary') return inside((node as Wrapper).inner);
  if (node.kind !== 'sequence') return refers(node) ? sequence([]) : node;

  const steps: Node[] = [];
  for (const step of node.parts) {
    const head = inside(step);
    if (head === undefined) return undefined;
    steps.push(head);
    // What follows a cut needs the whole, unless the cut is in what a default skips.
    const isCut = head !== step && (refers(step) || step.flags & LAZY || step.height > 0);
    if (isCut && !(step.kind === 'optional' && (step as Optional).blank === '')) break;
  }
  return sequence(steps);
}
