import type { Place } from '../../messages/place.js';
import type { Context, Visit } from '../context.js';
import { FAILED, type Outcome } from '../outcome.js';
import { Wrapper } from './wrapper.js';

/** Lets the shapes in it add up, where only a run can tell which of them meet. */
export class MeetingPoint extends Wrapper {
  readonly effect = 'meeting';

  walk(value: unknown, place: Place, context: Context): Outcome {
    if (context.meeting?.visits !== undefined) return context.walk(this.inner, value, place, true);
    const visits: Visit[] = [];
    const origins = context.meeting?.origins ?? new Map<unknown, unknown>();
    const outcome = context
      .with({ meeting: { origins, visits } })
      .walk(this.inner, value, place, true);
    return context.after(outcome, (output) => {
      if (output === FAILED && context.full) return FAILED;
      return visits[0]?.settle(visits, context) === false ? FAILED : output;
    });
  }
}
