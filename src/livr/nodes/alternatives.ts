import type { Context } from '../../engine/context.js';
import type { Node } from '../../engine/node.js';
import { Choice } from '../../engine/nodes/choice.js';
import { FAILED, type Outcome, type Procedure } from '../../engine/outcome.js';
import type { Failure } from '../../messages/failure.js';
import type { Place } from '../../messages/place.js';

/** A choice that is decided as any other, but whose error is that of its last branch, as in LIVR. */
export class Alternatives extends Choice {
  override walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    return context.after(super.walk(value, place, context.deciding, want), (outcome) => {
      if (outcome !== FAILED || context.failures === undefined) return outcome;
      return this.height === 0
        ? context.drive(this.#nameAll(value, place, context))
        : context.apart.walk(this.parts.at(-1) as Node, value, place, false);
    });
  }

  /** Where the error is a single code, the message is free to name every alternative. */
  *#nameAll(value: unknown, place: Place, context: Context): Procedure {
    const branches: Failure[][] = [];
    for (const branch of this.parts) {
      const failures: Failure[] = [];
      yield context.apart.with({ failures, room: 1 }).walk(branch, value, place.forParts(), false);
      branches.push(failures);
    }
    const code = branches.at(-1)?.[0]?.place.notes.code;
    return context.fail(this.reason, value, place.noted({ code }), { branches });
  }
}
