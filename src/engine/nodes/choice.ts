import type { Failure } from '../../messages/failure.js';
import type { Place } from '../../messages/place.js';
import { kindOf, type Kind } from '../../values/kind.js';
import type { Instance } from '../body.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { Composite, LAZY, REPEATS, WARNS, type Node } from '../node.js';
import { declareOutput } from '../objects/meeting.js';
import { endOfChain, FAILED, type Outcome, type Procedure } from '../outcome.js';
import { freeReferences } from './leaf.js';

interface Decision {
  /** The branches that passed, as far as the walk went. */
  readonly passed: readonly Node[];
  readonly output: unknown;
}

/** Passes if one of its branches does, or with `exactlyOne`, if no second one does. */
export class Choice extends Composite {
  readonly kind = 'choice';
  #refers: boolean | undefined;

  constructor(
    branches: readonly Node[],
    readonly exactlyOne: boolean,
    readonly reason: Instance,
  ) {
    super(branches, REPEATS);
  }

  accepts(kind: Kind): boolean {
    return this.parts.some((branch) => branch.accepts(kind));
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    return this.#withDecision(value, place, context, want, ({ passed, output }) => {
      const [winner] = passed;
      if (winner === undefined) {
        return context.failures ? context.drive(this.#explain(value, place, context)) : FAILED;
      }
      if (passed.length > 1) return context.fail(this.reason, value, place, { variant: 'several' });
      declareOutput(output, place, context);
      if (context.warnings === undefined || !(winner.flags & (WARNS | LAZY))) return output;
      context.run.backtracks = true;
      return context.after(context.apart.walk(winner, value, place, false), () => output);
    });
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return this.#withDecision(value, place, context, false, ({ passed }) =>
      passed[0]?.negate(value, place, context),
    );
  }

  override emit(code: Code, site: Site): string {
    if (this.flags & LAZY || (site.collects && this.flags & WARNS))
      return code.interpret(this, site);
    const output = code.let();
    const passes = code.let('0');
    const enough = this.exactlyOne ? 2 : 1;
    code.block((decided) => {
      for (const branch of this.parts) {
        code.block((next) => {
          code.line(`${output} = ${code.decide(branch, site, next, site.want)};`);
          code.line(`if (++${passes} === ${enough}) ${decided}`);
        });
      }
    });
    code.line(`if (${passes} !== 1) {`);
    if (site.collects) code.interpret(this, site);
    code.line(`${site.fail} }`);
    return output;
  }

  /**
   * Two recursive branches that both walk the same member would double the time with each level
   * of the input. So once a run is seen to go back over its input, it keeps its decisions.
   */
  #withDecision(
    value: unknown,
    place: Place,
    context: Context,
    want: boolean,
    next: (decision: Decision) => Outcome,
  ): Outcome {
    const { run } = context;
    const decide = (): Outcome => context.drive(this.#decide(value, place, context.deciding, want));
    const keeps =
      run.backtracks &&
      this.flags & LAZY &&
      typeof value === 'object' &&
      !(this.#refers ??= freeReferences(this, true).length > 0);
    const outcome = keeps
      ? run.memo.once({ source: this, role: want, value }, place, Object.is, decide)
      : decide();
    return context.after(outcome, (decision) => next(decision as Decision));
  }

  *#decide(value: unknown, place: Place, context: Context, want: boolean): Procedure<Decision> {
    const { run } = context;
    const passed: Node[] = [];
    let output: unknown;
    let recursed = false;
    for (const branch of this.parts) {
      const visits = run.lazyVisits;
      const outcome = yield context.walk(branch, value, place, want);
      if (run.lazyVisits > visits) {
        run.backtracks ||= recursed || outcome === FAILED;
        recursed = true;
      }
      if (outcome === FAILED) continue;
      output = outcome;
      if (passed.push(branch) > 1 || !this.exactlyOne) break;
    }
    return { passed, output };
  }

  *#explain(value: unknown, place: Place, context: Context): Procedure {
    const { run } = context;
    const kind = kindOf(value);
    const [fitting, ...others] = this.parts.filter((branch) => branch.accepts(kind));
    if (fitting !== undefined && others.length === 0 && place.notes.message === undefined) {
      if ((yield context.apart.walk(fitting, value, place, false)) === FAILED) return FAILED;
    }
    if (context.nested && run.spare-- <= 0) {
      run.truncated = true;
      return context.fail(this.reason, value, place);
    }
    const branches: Failure[][] = [];
    for (const branch of this.parts) {
      const failures: Failure[] = [];
      const aside = context.apart.with({ failures, warnings: undefined, nested: true });
      // The branch failed before any reference that this fuller walk may come to.
      yield aside.attempt(() => aside.walk(branch, value, place.forParts(), false), endOfChain);
      run.truncated ||= failures.length > 1 && aside.full;
      branches.push(failures);
    }
    return context.fail(this.reason, value, place, { branches });
  }
}
