import { ComponentException } from '../messages/exceptions.js';
import type { PathKey } from '../messages/issue.js';
import type { Place } from '../messages/place.js';
import { deepEqual } from '../values/deep-equal.js';
import type { Instance, RuleContext } from './body.js';
import type { Context } from './context.js';
import { ASYNC, remembers, USER_CODE } from './node.js';
import type { Abort } from './options.js';
import type { Outcome, Procedure } from './outcome.js';
import type { Run } from './run.js';

const NOTHING: readonly unknown[] = [];

export class Surroundings implements RuleContext {
  readonly parent: unknown;
  readonly root: unknown;
  readonly path: PathKey[];
  readonly context: unknown;
  readonly signal: Abort | undefined;
  readonly #run: Run;
  readonly #referred: readonly unknown[];

  constructor(place: Place, run: Run, referred = NOTHING) {
    this.parent = place.holder;
    this.root = run.root;
    this.path = place.path.slice();
    this.context = run.settings.context;
    this.signal = run.settings.signal;
    this.#run = run;
    this.#referred = referred;
  }

  get now(): Date {
    return this.#run.now;
  }

  get referred(): readonly unknown[] {
    return this.#referred;
  }
}

/** Calls a rule's function with all that it may need: references, a turn to run, and the memo. */
export function invoke(
  leaf: Instance & { readonly flags: number },
  value: unknown,
  place: Place,
  context: Context,
  call: (surroundings: RuleContext) => unknown,
  finish: (result: unknown, surroundings: RuleContext) => Outcome,
): Outcome {
  const { run } = context;
  const { rule, body, flags } = leaf;
  const proceed = (referred?: readonly unknown[]): Outcome => {
    const surroundings = new Surroundings(place, run, referred);
    const work = (): Outcome =>
      flags & ASYNC
        ? run.scheduler?.schedule(() => call(surroundings))
        : refusePromise(call(surroundings), value, rule.id);
    const key = { source: body.userCode ?? body, role: rule, value };
    const result =
      flags & USER_CODE && remembers(run.flags)
        ? run.memo.once(key, place, deepEqual, work)
        : work();
    return context.after(result, (settled) => finish(settled, surroundings));
  };
  return body.refs === undefined
    ? proceed()
    : context.drive(withFields(body.refs, context, proceed));
}

function* withFields(
  refs: readonly string[],
  { scope }: Context,
  proceed: (referred: readonly unknown[]) => Outcome,
): Procedure {
  const referred: unknown[] = [];
  for (const field of refs) referred.push(yield (scope ?? refuseReference(field)).read(field));
  return proceed(referred);
}

export function refuseReference(field: string): never {
  throw new ComponentException(`The reference to "${field}" stands outside any shape`);
}

export function refusePromise(result: unknown, input: unknown, id: string): unknown {
  const then: unknown = (result as { then?: unknown } | null | undefined)?.then;
  if (typeof then !== 'function' || result === input) return result;
  // The exception says what is wrong; a later rejection of this promise would only add a crash.
  Promise.resolve(result).catch(() => undefined);
  throw new ComponentException(
    `${id}() is synchronous but got a promise: use an async rule, such as callbackAsync() or transformAsync()`,
  );
}
