import type { Failure } from '../messages/failure.js';

// Registered symbols, because a chain may hold nodes of the ES module and the CommonJS copy alike.

/** The outcome of a node that failed. */
export const FAILED: unique symbol = Symbol.for('claimcheck.failed');
const SIGNAL = Symbol.for('claimcheck.signal');

/** A node's output, or `FAILED`, or in an async run a `Pending` for one of those. */
export type Outcome = unknown;

/** A generator that yields outcomes and is sent them back once they have settled. */
export type Procedure<Result = Outcome> = Generator<Outcome, Result, unknown>;

/** Thrown to leave a walk past every `not` and `anyOf`. It never reaches the user. */
export interface Signal {
  /** A limit that was hit, which ends the run. Without one, a reference ends its field's chain. */
  readonly limit: Failure | undefined;
}

export function raise(limit?: Failure): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- a stack would be wasted work
  throw { [SIGNAL]: true, limit };
}

export function isSignal(thrown: unknown): thrown is Signal {
  return typeof thrown === 'object' && thrown !== null && SIGNAL in thrown;
}

/** The failure that a caught limit carries. Anything else is thrown on. */
export function caughtLimit(thrown: unknown): Failure {
  if (isSignal(thrown) && thrown.limit !== undefined) return thrown.limit;
  throw thrown;
}

/** Ends the chain of a field that refers to a failed one. Anything else is thrown on. */
export function endOfChain(thrown: unknown): typeof FAILED {
  if (isSignal(thrown) && thrown.limit === undefined) return FAILED;
  throw thrown;
}
