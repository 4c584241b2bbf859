import type { Failure, Reason } from '../../messages/failure.js';
import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { Composite, converts, FIELDS, LAZY, nodesHere, type Node } from '../node.js';
import { FAILED, type Outcome, type Procedure } from '../outcome.js';
import type { Leaf } from './leaf.js';
import { MeetingPoint } from './meeting-point.js';

type Quick = NonNullable<Node['quick']>;

const GROUP: Reason = { rule: { id: 'allOf', builtIn: true }, body: {} };

/** Passes each step's output to the next. */
export class Sequence extends Composite {
  readonly kind = 'sequence';
  override readonly quick: Node['quick'];
  /** The last step whose output a later one reads. */
  readonly #lastRead: number;
  #afterFailure: readonly { readonly guarded: boolean; readonly ends: boolean }[] | undefined;

  constructor(steps: readonly Node[]) {
    super(steps);
    const tests = steps.flatMap(({ quick }) => quick ?? []);
    this.quick = tests.length === steps.length ? everyOf(tests) : undefined;
    const reader = steps.findLastIndex((step) => (step as Partial<Leaf>).body?.sizeOnly !== true);
    const last = steps[reader];
    this.#lastRead =
      reader === steps.length - 1 || (last && 'keepsSize' in last && last.keepsSize)
        ? reader - 1
        : reader;
  }

  accepts(kind: Kind): boolean {
    for (const step of this.parts) {
      if (!step.accepts(kind)) return false;
      if (converts(step)) break;
    }
    return true;
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    return this.#resume(0, value, false, place, context, want);
  }

  /** Quick tests change no value and never wait, which allows a simpler loop. */
  override explain(value: unknown, place: Place, context: Context): Outcome {
    if (this.quick === undefined) return super.explain(value, place, context);
    let failed = false;
    for (let at = 0; at < this.parts.length; at++) {
      const step = this.parts[at] as Node;
      if (failed && this.#rules(at).guarded) break;
      if (step.quick?.(value) === true) continue;
      step.explain(value, place, context);
      failed = true;
      if (context.full) break;
    }
    return FAILED;
  }

  #resume(
    first: number,
    input: unknown,
    hasFailed: boolean,
    place: Place,
    context: Context,
    want: boolean,
    settled?: readonly [unknown],
  ): Outcome {
    const steps = this.parts;
    let value = input;
    let failed = hasFailed;
    for (let at = first; at < steps.length; at++) {
      if (failed && this.#rules(at).guarded) break;
      const outcome =
        at === first && settled !== undefined
          ? settled[0]
          : context.walk(steps[at] as Node, value, place, want || at <= this.#lastRead);
      if (context.isPending(outcome)) {
        const state = [at, value, failed, place, context, want] as const;
        return context.after(outcome, (result) => this.#resume(...state, [result]));
      }
      if (outcome !== FAILED) value = outcome;
      else if (context.full || this.#rules(at).ends) return FAILED;
      else failed = true;
    }
    return failed ? FAILED : value;
  }

  override emit(code: Code, site: Site): string {
    const value = code.let(site.input);
    const failed = site.collects ? code.let('false') : 'false';
    this.parts.forEach((step, at) => {
      const { guarded, ends } = this.#rules(at);
      if (site.collects && guarded) code.line(`if (${failed}) ${site.fail}`);
      code.block((leave) => {
        const fail = ends ? site.fail : code.goOn(site, failed, leave);
        const want = site.want || at <= this.#lastRead;
        const output = code.emit(step, { ...site, input: value, want, fail });
        if (output !== value) code.line(`${value} = ${output};`);
      });
    });
    if (site.collects) code.line(`if (${failed}) ${site.fail}`);
    return value;
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return context.drive(this.#negate(value, place, context));
  }

  /** Failing any one step would do, so the steps' negations are alternatives. */
  *#negate(input: unknown, place: Place, context: Context): Procedure {
    const judges = this.parts.some(({ kind }) => kind !== 'convert');
    const branches: Failure[][] = [];
    const heard: [Node, unknown][] = [];
    let value = input;
    for (const step of this.parts) {
      const isMute = step.kind === 'test' && (step as Leaf).rule.templates === undefined;
      if (!isMute && !(judges && step.kind === 'convert')) heard.push([step, value]);
      const output = yield context.deciding.walk(step, value, place, true);
      if (output !== FAILED) value = output;
    }
    const [only] = heard;
    if (only !== undefined && heard.length === 1) return only[0].negate(only[1], place, context);
    for (const [step, seen] of heard) {
      const failures: Failure[] = [];
      yield step.negate(seen, place.forParts(), context.with({ failures, warnings: undefined }));
      if (failures.length > 0) branches.push(failures);
    }
    return branches.length === 0
      ? FAILED
      : context.fail(GROUP, input, place, { negated: true, branches });
  }

  /** Known only once lazies are resolved, and needed only after a failure. */
  #rules(at: number): { readonly guarded: boolean; readonly ends: boolean } {
    this.#afterFailure ??= this.parts.map((step) => ({
      guarded: nodesHere(step).some(({ guarded }) => guarded),
      ends: converts(step),
    }));
    return this.#afterFailure[at] as { guarded: boolean; ends: boolean };
  }
}

/** The node for steps in a row: flattened, with shapes that meet added up. */
export function sequence(nodes: readonly Node[]): Node {
  const steps = gatherShapes(joinSteps(nodes));
  return steps.length === 1 ? (steps[0] as Node) : new Sequence(steps);
}

export function joinSteps(nodes: readonly Node[]): Node[] {
  const steps: Node[] = [];
  for (const step of nodes.flatMap((node) => (node.kind === 'sequence' ? node.parts : node))) {
    const joined = steps.at(-1)?.absorb?.(step);
    if (joined === undefined) steps.push(step);
    else steps[steps.length - 1] = joined;
  }
  return steps;
}

/** Puts each stretch from one shape to another, with no conversion between, in a meeting point. */
function gatherShapes(steps: readonly Node[]): Node[] {
  const gathered: Node[] = [];
  let open = -1;
  for (const step of steps) {
    gathered.push(step);
    if (step.kind === 'convert') open = -1;
    else if (step.flags & (FIELDS | LAZY)) {
      if (open >= 0) gathered.push(new MeetingPoint(new Sequence(gathered.splice(open))));
      open = gathered.length - 1;
    }
  }
  return gathered;
}

/** Unrolled for the usual short chain. */
function everyOf(tests: readonly Quick[]): Quick {
  const [a, b, c] = tests as [Quick, Quick, Quick];
  if (tests.length === 2) return (value) => a(value) && b(value);
  if (tests.length === 3) return (value) => a(value) && b(value) && c(value);
  return (value) => tests.every((test) => test(value));
}
