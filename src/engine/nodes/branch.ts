import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { Composite, REPEATS, type Node } from '../node.js';
import { FAILED, type Outcome } from '../outcome.js';

/** Runs one of two nodes, as a condition decides. */
export class Branch extends Composite {
  readonly kind = 'branch';

  constructor(
    readonly condition: Node,
    readonly whenTrue: Node,
    readonly whenFalse: Node,
  ) {
    super([condition, whenTrue, whenFalse], REPEATS);
  }

  override get carriers(): readonly Node[] {
    return [this.whenTrue, this.whenFalse];
  }

  accepts(kind: Kind): boolean {
    return (
      (this.condition.accepts(kind) && this.whenTrue.accepts(kind)) || this.whenFalse.accepts(kind)
    );
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    return this.#choose(value, place, context, (arm) => context.walk(arm, value, place, want));
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return this.#choose(value, place, context, (arm) => arm.negate(value, place, context));
  }

  override emit(code: Code, site: Site): string {
    const output = code.let();
    code.block((done) => {
      code.block((otherwise) => {
        code.decide(this.condition, site, otherwise);
        code.line(`${output} = ${code.emit(this.whenTrue, site)}; ${done}`);
      });
      code.line(`${output} = ${code.emit(this.whenFalse, site)};`);
    });
    return output;
  }

  #choose(value: unknown, place: Place, context: Context, take: (arm: Node) => Outcome): Outcome {
    return context.after(context.deciding.walk(this.condition, value, place, false), (outcome) =>
      take(outcome === FAILED ? this.whenFalse : this.whenTrue),
    );
  }
}
