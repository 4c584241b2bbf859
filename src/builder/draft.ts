import type { Instance } from '../engine/body.js';
import type { Node } from '../engine/node.js';
import { annotate, Annotation, isAnnotation } from '../engine/nodes/annotation.js';
import type { Fields } from '../engine/nodes/fields.js';
import { joinSteps, sequence } from '../engine/nodes/sequence.js';
import { Summary } from '../engine/nodes/summary.js';
import type { Template } from '../messages/issue.js';
import type { Notes } from '../messages/place.js';
import type { Empty } from '../values/empty.js';

/** A link of a chain: a node, or a change to the chain as a whole. */
export type Step = Node | ((draft: Draft) => void);

/** A shape among a draft's nodes. */
export interface ShapeInDraft {
  readonly shape: Fields;
  readonly following: Node[];
  /** Puts other nodes in place of the shape and all that follows it. */
  replace(nodes: Node[]): void;
}

/** A chain's steps on their way to becoming one node. */
export class Draft {
  nodes: Node[] = [];
  /** The empty values that defaults fill. */
  readonly filled = new Set<Empty>();
  /** The empty values that go past the whole chain. A `firm` cover holds against defaults. */
  readonly covers: { skips: readonly Empty[]; firm: boolean; reason: Instance }[] = [];
  /** Set with the first cover: wraps the chain in them all. */
  cover: ((node: Node, draft: Draft) => Node) | undefined;
  /** Nodes that run after the rest, even on a value that was skipped. */
  readonly closing: Node[] = [];
  notes: Notes | undefined;
  template: Template | undefined;
  /** Adds a modifier's notes to the rule just before it. */
  noteLast: ((notes: Notes) => void) | undefined;

  add(node: Node, list: Node[] = this.nodes): void {
    const at = list.push(node) - 1;
    let notes: Notes = {};
    this.noteLast = (more) => (list[at] = new Annotation(node, (notes = { ...notes, ...more })));
  }

  shapes(): ShapeInDraft[] {
    const nodes = joinSteps(this.nodes);
    return nodes.flatMap((node, at) => {
      const shape = isAnnotation(node) ? node.inner : node;
      if (shape.kind !== 'fields') return [];
      const replace = ([first = shape, ...others]: Node[]): void => {
        this.nodes = nodes.slice(0, at);
        this.add(isAnnotation(node) ? annotate(first, node.notes) : first);
        for (const other of others) this.add(other);
      };
      return { shape: shape as Fields, following: nodes.slice(at + 1), replace };
    });
  }

  finish(): Node {
    let node = sequence(this.nodes);
    if (this.cover !== undefined) node = sequence([this.cover(node, this), ...this.closing]);
    if (this.template !== undefined) node = annotate(new Summary(node), { message: this.template });
    return this.notes === undefined ? node : new Annotation(node, this.notes);
  }
}
