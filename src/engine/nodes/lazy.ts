import { ComponentException } from '../../messages/exceptions.js';
import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import type { Context } from '../context.js';
import { LAZY, Node, nodesHere } from '../node.js';
import type { Outcome } from '../outcome.js';

/** Stands for a node that is not known until the first run, so that a chain can hold itself. */
export class Lazy extends Node {
  readonly kind = 'lazy';
  readonly flags = LAZY;
  readonly size = 1;
  readonly height = 0;
  readonly #resolve: () => Node;
  #target: Node | undefined;
  #loops: boolean | undefined;
  #isAsked = false;

  constructor(resolve: () => Node) {
    super();
    this.#resolve = resolve;
  }

  get target(): Node {
    return (this.#target ??= this.#resolve());
  }

  override get parts(): readonly Node[] {
    return [this.target];
  }

  accepts(kind: Kind): boolean {
    if (this.#isAsked) return false;
    this.#isAsked = true;
    const accepts = this.target.accepts(kind);
    this.#isAsked = false;
    return accepts;
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    context.run.lazyVisits++;
    context.run.lazyDepth = place.depth;
    return context.walk(this.target, value, this.#enter(place, context), want);
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return this.target.negate(value, this.#enter(place, context), context);
  }

  /** A chain may come back to itself through a conversion. Each such turn counts as a level. */
  #enter(place: Place, context: Context): Place {
    if (!(this.#loops ??= this.#findLoop())) return place;
    context.descend(place);
    return place.noted({}, place.depth + 1);
  }

  #findLoop(): boolean {
    const here = nodesHere(this.target);
    if (!here.includes(this)) return false;
    if (here.some(({ kind }) => kind === 'convert')) return true;
    throw new ComponentException('lazy() leads back to itself without going into the value');
  }
}
