import { ComponentException } from '../messages/exceptions.js';
import { Memo } from './memo.js';
import { isTime, type Settings } from './options.js';
import type { Scheduler } from './scheduler.js';
import type { Units } from './compiler/units.js';

/** The state of one call of `validate`, `check`, `claim` or `report`. */
export class Run {
  /** How many more failures may be collected inside the alternatives of unions. */
  spare: number;
  truncated = false;
  lazyVisits = 0;
  /** How deep in the input the latest `lazy` was met. */
  lazyDepth = 0;
  /** Whether a recursive union has walked some input more than once. */
  backtracks = false;
  #memo: Memo | undefined;
  #now: number | undefined;

  constructor(
    readonly root: unknown,
    readonly settings: Settings,
    /** The flags of the whole chain, with what its `lazy` parts hold. */
    readonly flags: number,
    /** Present once the chain is hot. */
    readonly units: Units | undefined,
    /** Present if the chain is async. */
    readonly scheduler: Scheduler | undefined,
  ) {
    this.spare = settings.maxIssues;
  }

  get memo(): Memo {
    return (this.#memo ??= new Memo());
  }

  get now(): Date {
    if (this.#now === undefined) {
      const { now = Date.now } = this.settings;
      const time = typeof now === 'function' ? now() : now;
      if (!isTime(time)) throw new ComponentException('"now" must give a Date or a timestamp');
      this.#now = Number(time);
    }
    return new Date(this.#now);
  }
}
