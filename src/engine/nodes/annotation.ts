import { namingNotes, type Notes, type Place } from '../../messages/place.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { SENSITIVE, type Node } from '../node.js';
import type { Outcome } from '../outcome.js';
import { Wrapper } from './wrapper.js';

/** Carries what the modifiers say. */
export class Annotation extends Wrapper {
  readonly effect = 'notes';
  override readonly quick: Node['quick'];

  constructor(
    inner: Node,
    readonly notes: Notes,
  ) {
    super(inner, notes.sensitive === true ? SENSITIVE : 0);
    this.quick = inner.quick;
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    return context.walk(this.inner, value, place.noted(this.notes), want);
  }

  override emit(code: Code, site: Site): string {
    return code.emit(this.inner, { ...site, place: code.noted(site.place, this.notes) });
  }

  /** A message written for a rule's failure would say the opposite of what `not` wants. */
  override negate(value: unknown, place: Place, context: Context): Outcome {
    return this.inner.negate(value, place.noted(namingNotes(this.notes)), context);
  }
}

export function isAnnotation(node: Node): node is Annotation {
  return (node as Partial<Wrapper>).effect === 'notes';
}

/** Adds notes to a node. Later ones replace earlier ones of the same sort. */
export function annotate(node: Node, notes: Notes): Annotation {
  return isAnnotation(node)
    ? new Annotation(node.inner, { ...node.notes, ...notes })
    : new Annotation(node, notes);
}
