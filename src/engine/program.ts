import { ComponentException } from '../messages/exceptions.js';
import type { Failure } from '../messages/failure.js';
import { Place } from '../messages/place.js';
import { Findings, type Report } from '../messages/report.js';
import { Wording } from '../messages/wording.js';
import { Units, type Parser, type Shortcut } from './compiler/units.js';
import { Context, tooDeep } from './context.js';
import { refuseReference } from './invoke.js';
import { ASYNC, LAZY, reach, SENSITIVE, WARNS, type Node } from './node.js';
import { freeReferences } from './nodes/leaf.js';
import type { Settings } from './options.js';
import { caughtLimit, FAILED, type Outcome } from './outcome.js';
import { after, attempt } from './pending.js';
import { Run } from './run.js';
import { Scheduler } from './scheduler.js';

/** Compiling costs about as much as a few hundred interpreted runs of a small chain. */
const RUNS_UNTIL_HOT = 100;
const MOST_LAZIES = 5000;
/** A stack that overflows at no more levels than this does so for a bug, not for the input. */
const SURELY_FITS = 16;

/** How much a run finds out: the verdict, the first failure, every failure, or warnings as well. */
export type Goal = 'verdict' | 'first' | 'all' | 'everything';

/** A chain made ready to run, which decides when to compile it. */
export class Program {
  readonly flags: number;
  readonly #node: Node;
  readonly #root = new Place();
  #runs = 0;
  #isShortcutTaken = false;
  #units: Units | undefined;
  #parser: Parser | undefined;

  constructor(node: Node) {
    this.#node = node;
    this.flags = node.flags & LAZY ? resolveLazies(node) : node.flags;
    freeReferences(node, true).forEach(refuseReference);
  }

  get isAsync(): boolean {
    return (this.flags & ASYNC) !== 0;
  }

  get offersShortcut(): boolean {
    return this.#units !== undefined && !this.#isShortcutTaken;
  }

  /** The verdict as a function that needs no run, if it can be one. It is offered once. */
  takeShortcut(settings: Settings, otherwise: Shortcut): Shortcut | undefined {
    this.#isShortcutTaken = true;
    return this.#needsRun(settings) ? undefined : this.#units?.shortcut(otherwise);
  }

  /** The output, if a hot chain can make it without a run. `FAILED` only means that a run must tell. */
  tryOutput(value: unknown, settings: Settings): Outcome {
    if (this.#units === undefined || this.#needsRun(settings)) return FAILED;
    return (this.#parser ??= this.#units.parser() ?? giveUp)(value);
  }

  verdict(value: unknown, settings: Settings): boolean {
    const { quick } = this.#node;
    if (quick === undefined || settings.signal !== undefined) {
      return this.#walk(this.#start(value, settings, 'verdict')) !== FAILED;
    }
    this.#count(settings);
    return quick(value);
  }

  report(value: unknown, settings: Settings, goal: Goal): Report<unknown> {
    const context = this.#start(value, settings, goal);
    return this.#conclude(this.#walk(context), context);
  }

  async verdictAsync(value: unknown, settings: Settings): Promise<boolean> {
    return (await this.#walkAsync(value, settings, 'verdict', (out) => out !== FAILED)) as boolean;
  }

  async reportAsync(value: unknown, settings: Settings, goal: Goal): Promise<Report<unknown>> {
    const conclude = this.#conclude.bind(this);
    return (await this.#walkAsync(value, settings, goal, conclude)) as Report<unknown>;
  }

  async #walkAsync(
    value: unknown,
    settings: Settings,
    goal: Goal,
    conclude: (outcome: unknown, context: Context) => unknown,
  ): Promise<unknown> {
    const scheduler = this.isAsync ? new Scheduler(settings.concurrency) : undefined;
    const context = this.#start(value, settings, goal, scheduler);
    if (scheduler === undefined) return conclude(this.#walk(context), context);
    const walk = (): Outcome =>
      attempt(
        () => this.#walk(context),
        (thrown) => this.#recover(thrown, context),
      );
    const [result] = await scheduler.finish(
      () => after(walk(), (outcome) => conclude(outcome, context)),
      settings.signal,
    );
    return result;
  }

  #needsRun({ compile, maxDepth, signal }: Settings): boolean {
    return !compile || this.isAsync || this.#node.height > maxDepth || signal !== undefined;
  }

  #count({ compile }: Settings): void {
    if (compile && this.#units === undefined && ++this.#runs >= RUNS_UNTIL_HOT) {
      this.#units = new Units(this.#node, this.#root, this.flags);
    }
  }

  #start(value: unknown, settings: Settings, goal: Goal, scheduler?: Scheduler): Context {
    if (this.isAsync && scheduler === undefined) {
      throw new ComponentException(
        'This chain holds an async rule: use validateAsync, checkAsync, claimAsync or reportAsync',
      );
    }
    if (settings.signal?.aborted === true) throw settings.signal.reason;
    const units = settings.compile ? this.#units : undefined;
    this.#count(settings);
    const run = new Run(value, settings, this.flags, units, scheduler);
    if (goal === 'verdict') return new Context(run);
    // One more than is shown, to tell a full list from one that was cut.
    const room = goal === 'first' ? 1 : settings.maxIssues + 1;
    return new Context(run, [], room, goal === 'everything' && this.flags & WARNS ? [] : undefined);
  }

  #walk(context: Context): Outcome {
    try {
      return context.walk(this.#node, context.run.root, this.#root, context.failures !== undefined);
    } catch (thrown) {
      return this.#recover(thrown, context);
    }
  }

  #recover(thrown: unknown, { run, failures }: Context): Outcome {
    // The call stack can run out before `maxDepth` does, if that is high or each level is heavy.
    const overflowed =
      run.lazyDepth > SURELY_FITS &&
      /call stack|too much recursion/.test(String((thrown as Error | undefined)?.message));
    const limit = overflowed
      ? tooDeep(this.#root, run.root, run.lazyDepth - 1)
      : caughtLimit(thrown);
    failures?.splice(0, Infinity, limit);
    run.truncated = false;
    return FAILED;
  }

  #conclude(outcome: unknown, context: Context): Report<unknown> {
    const { settings, root, truncated } = context.run;
    let { wording } = settings;
    if (this.flags & SENSITIVE) wording = new Wording(settings, wording.rootWord ?? 'value');
    const warnings = context.warnings === undefined ? [] : wording.issues(context.warnings);
    if (outcome !== FAILED) return { valid: true, value: outcome, issues: [], warnings };
    const failures = context.failures as Failure[];
    const isCut = failures.length > settings.maxIssues;
    if (isCut) failures.pop();
    return new Findings(failures, warnings, isCut || truncated, wording, root);
  }
}

function giveUp(): Outcome {
  return FAILED;
}

/** Calls every `lazy` function, and returns the flags of all that the chain can reach. */
function resolveLazies(root: Node): number {
  let lazies = 0;
  const nodes = reach([root], (node) => {
    if (node.kind === 'lazy' && ++lazies > MOST_LAZIES) {
      throw new ComponentException(
        'lazy() never closes on itself: its function must return a chain that already exists, ' +
          'or be the same function each time',
      );
    }
    return node.flags & LAZY ? node.parts : [];
  });
  return nodes.reduce((flags, node) => flags | node.flags, 0);
}
