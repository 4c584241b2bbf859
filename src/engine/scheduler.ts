import type { AbortSignalLike } from './options.js';
import { box, Pending, type Boxed } from './pending.js';
import type { Outcome } from './outcome.js';

/** Holds the async calls of one run, however deeply nested, to one `concurrency` limit. */
export class Scheduler {
  readonly #waiting = new Set<() => void>();
  #free: number;
  #ended = false;

  constructor(concurrency: number) {
    this.#free = concurrency;
  }

  schedule(call: () => unknown): Pending {
    return new Pending(this.#inTurn(call));
  }

  /** Waits for a run's outcome. Calls that have not begun when it ends never do. */
  async finish(start: () => Outcome, signal: AbortSignalLike | undefined): Promise<Boxed> {
    let onAbort = (): void => undefined;
    try {
      return await new Promise<Boxed>((resolve, reject) => {
        onAbort = (): void => {
          this.#ended = true;
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- as `fetch` does
          reject(signal?.reason);
        };
        signal?.addEventListener('abort', onAbort);
        Promise.resolve(box(start())).then(resolve, reject);
      });
    } finally {
      this.#ended = true;
      signal?.removeEventListener('abort', onAbort);
    }
  }

  async #inTurn(call: () => unknown): Promise<Boxed> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting.add(resolve));
    try {
      const result = this.#ended ? undefined : await call();
      // After the end nobody listens, so the walk is left to be collected rather than resumed.
      return this.#ended ? await new Promise<never>(() => undefined) : [result];
    } finally {
      const [next] = this.#waiting;
      if (next === undefined) this.#free++;
      else {
        this.#waiting.delete(next);
        next();
      }
    }
  }
}
