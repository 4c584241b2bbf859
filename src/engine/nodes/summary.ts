import type { Failure } from '../../messages/failure.js';
import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import type { Instance } from '../body.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import type { Node } from '../node.js';
import { FAILED, type Outcome } from '../outcome.js';
import { Wrapper } from './wrapper.js';

/** Reports one failure in place of all: that of `reason`, or else the first, moved to this place. */
export class Summary extends Wrapper {
  readonly effect = 'summary';

  constructor(
    inner: Node,
    readonly reason?: Instance,
  ) {
    super(inner);
  }

  override accepts(kind: Kind): boolean {
    return this.reason?.rule.accepts?.includes(kind) ?? this.inner.accepts(kind);
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    if (context.failures === undefined) return context.walk(this.inner, value, place, want);
    const failures: Failure[] = [];
    const outcome = context.with({ failures, room: 1 }).walk(this.inner, value, place, want);
    return context.after(outcome, (output) => {
      const [first] = failures;
      if (output !== FAILED || first === undefined) return output;
      if (this.reason !== undefined) return context.fail(this.reason, value, place);
      const { code, meta } = first.place.notes;
      const at = place.noted({ code, meta, sensitive: first.place.sensitive || undefined });
      return context.fail(first.reason, value, at, { ...first.detail, path: undefined });
    });
  }

  override emit(code: Code, site: Site): string {
    return site.collects ? code.interpret(this, site) : code.emit(this.inner, site);
  }

  override negate(value: unknown, place: Place, context: Context): Outcome {
    if (this.reason === undefined) return super.negate(value, place, context);
    return context.fail(this.reason, value, place, { negated: true });
  }
}
