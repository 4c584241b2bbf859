import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import type { Context } from '../context.js';
import { Composite, type Node } from '../node.js';
import type { Outcome } from '../outcome.js';

/** A node around one other, whose verdict it keeps. The annotations differ in their `effect`. */
export abstract class Wrapper extends Composite {
  readonly kind = 'annotation';
  abstract readonly effect: string;

  constructor(
    readonly inner: Node,
    flags = 0,
  ) {
    super([inner], flags);
  }

  accepts(kind: Kind): boolean {
    return this.inner.accepts(kind);
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return this.inner.negate(value, place, context);
  }
}
