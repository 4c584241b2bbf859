import type { Outcome, Procedure } from './outcome.js';

/** An outcome in a list, so that a value with a `then` method is not taken for a promise. */
export type Boxed = readonly [Outcome];

/** An outcome that is yet to come. Nodes reach these functions through their `Context`. */
export class Pending {
  constructor(readonly promise: Promise<Boxed>) {}
}

export function box(outcome: Outcome): Boxed | Promise<Boxed> {
  return outcome instanceof Pending ? outcome.promise : [outcome];
}

export function after(outcome: Outcome, next: (settled: unknown) => Outcome): Outcome {
  if (!(outcome instanceof Pending)) return next(outcome);
  return new Pending(outcome.promise.then(([settled]) => box(next(settled))));
}

export function attempt(body: () => Outcome, recover: (thrown: unknown) => Outcome): Outcome {
  try {
    const outcome = body();
    if (!(outcome instanceof Pending)) return outcome;
    return new Pending(outcome.promise.catch((thrown: unknown) => box(recover(thrown))));
  } catch (thrown) {
    return recover(thrown);
  }
}

/** Runs a procedure, at once for as long as nothing is pending, so one text serves sync and async. */
export function drive(procedure: Procedure, sent?: unknown): Outcome {
  for (let step = procedure.next(sent); ; step = procedure.next(step.value)) {
    if (step.done === true) return step.value;
    if (step.value instanceof Pending) {
      return after(step.value, (settled) => drive(procedure, settled));
    }
  }
}
