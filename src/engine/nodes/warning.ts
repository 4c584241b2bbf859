import type { Place } from '../../messages/place.js';
import type { Instance } from '../body.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { Composite, NO_NODES, WARNS, type Node } from '../node.js';
import { isSignal, type Outcome } from '../outcome.js';

/** Always passes, and puts the failures of the node in it among the warnings. */
export class Warning extends Composite {
  readonly kind = 'warning';

  constructor(
    readonly inner: Node,
    readonly reason: Instance,
  ) {
    super([inner], WARNS);
  }

  override get carriers(): readonly Node[] {
    return NO_NODES;
  }

  accepts(): boolean {
    return true;
  }

  walk(value: unknown, place: Place, context: Context): Outcome {
    const { warnings } = context;
    const room = context.run.settings.maxIssues;
    if (warnings === undefined || warnings.length >= room) return value;
    const aside = context.apart.with({ failures: warnings, room, nested: false });
    const outcome = context.attempt(
      () => aside.walk(this.inner, value, place, false),
      // Not even a limit may change the verdict from here.
      (thrown) => {
        if (!isSignal(thrown)) throw thrown;
        if (thrown.limit !== undefined) aside.adopt([thrown.limit]);
      },
    );
    return context.after(outcome, () => value);
  }

  override emit(code: Code, site: Site): string {
    return site.collects ? code.interpret(this, site) : site.input;
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return context.fail(this.reason, value, place, { negated: true });
  }
}
