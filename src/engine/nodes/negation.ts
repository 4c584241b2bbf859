import type { Place } from '../../messages/place.js';
import type { Instance } from '../body.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { Composite, NO_NODES, REPEATS, type Node } from '../node.js';
import { FAILED, type Outcome } from '../outcome.js';

/** Passes exactly when the node in it fails. */
export class Negation extends Composite {
  readonly kind = 'negation';

  constructor(
    readonly inner: Node,
    readonly reason: Instance,
  ) {
    super([inner], REPEATS);
  }

  override get carriers(): readonly Node[] {
    return NO_NODES;
  }

  accepts(): boolean {
    return true;
  }

  walk(value: unknown, place: Place, context: Context): Outcome {
    return context.after(context.deciding.walk(this.inner, value, place, false), (outcome) =>
      outcome === FAILED ? value : this.explain(value, place, context),
    );
  }

  override explain(value: unknown, place: Place, context: Context): Outcome {
    const { failures } = context;
    if (failures === undefined) return FAILED;
    const before = failures.length;
    return context.after(this.inner.negate(value, place, context.apart), () =>
      failures.length > before ? FAILED : context.fail(this.reason, value, place),
    );
  }

  override emit(code: Code, site: Site): string {
    code.block((leave) => {
      code.decide(this.inner, site, leave);
      if (site.collects) {
        const call = `${site.input}, ${site.place.live}, ${code.context(site)}`;
        code.line(`${code.constant(this)}.explain(${call});`);
      }
      code.line(site.fail);
    });
    return site.input;
  }

  /** Two negations cancel, so the message is the inner node's own. */
  negate(value: unknown, place: Place, context: Context): Outcome {
    return context.with({ warnings: undefined }).walk(this.inner, value, place, false);
  }
}
