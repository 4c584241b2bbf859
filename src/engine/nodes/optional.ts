import type { Place } from '../../messages/place.js';
import type { Empty } from '../../values/empty.js';
import type { Kind } from '../../values/kind.js';
import type { Instance } from '../body.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { Composite, type Node } from '../node.js';
import type { Outcome } from '../outcome.js';

/** Passes some empty values without running the node in it. */
export class Optional extends Composite {
  readonly kind = 'optional';

  constructor(
    readonly inner: Node,
    readonly skips: readonly Empty[],
    readonly reason: Instance,
    /** What a skipped `''` comes out as. */
    readonly blank: null | '' = null,
  ) {
    super([inner]);
  }

  accepts(kind: Kind): boolean {
    // A skipped '' does not count: it would make every optional branch of a union fit any text.
    return this.skips.some((empty) => String(empty) === kind) || this.inner.accepts(kind);
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    if (!this.skips.includes(value as Empty)) return context.walk(this.inner, value, place, want);
    return value === '' ? this.blank : value;
  }

  override emit(code: Code, site: Site): string {
    const { input } = site;
    const show = (empty: Empty): string => (empty === '' ? "''" : String(empty));
    const output = code.let(input);
    for (const empty of this.skips) {
      code.line(
        `if (${input} === ${show(empty)}) ${output} = ${show(empty === '' ? this.blank : empty)}; else`,
      );
    }
    code.block(() => code.line(`${output} = ${code.emit(this.inner, site)};`));
    return output;
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    if (!this.skips.includes(value as Empty)) return this.inner.negate(value, place, context);
    return context.fail(this.reason, value, place, { negated: true });
  }
}
