import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import type { Context } from '../context.js';
import { Composite, NO_NODES, type Node } from '../node.js';
import { FAILED, type Outcome } from '../outcome.js';
import type { Test } from './test.js';

/** A node whose parts are for what lies inside the value. */
export abstract class Container extends Composite {
  constructor(
    /** A plain test of the value's own sort, whose rule speaks for the container. */
    readonly guard: Test,
    parts: readonly Node[],
    flags = 0,
  ) {
    super(parts, flags, 1);
  }

  override get partsHere(): readonly Node[] {
    return NO_NODES;
  }

  accepts(kind: Kind): boolean {
    return this.guard.accepts(kind);
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return this.guard.negate(value, place, context);
  }

  protected admits(value: unknown, place: Place, context: Context): boolean {
    if (this.guard.walk(value, place, context) === FAILED) return false;
    context.descend(place);
    return true;
  }
}
