import type { Place } from '../../messages/place.js';
import type { Context } from '../context.js';
import { FIELDS, LAZY, MAY_WAIT, USER_CODE, type Node } from '../node.js';
import type { Outcome } from '../outcome.js';
import { Code, type Site } from './code.js';

/** A compiled `walk`. */
type Unit = (value: unknown, place: Place, context: Context) => Outcome;

/** A compiled `validate`. */
export type Shortcut = (value: unknown, options?: never) => boolean;

/** The passing case of `check` and `claim`, compiled. */
export type Parser = (value: unknown) => Outcome;

let functions = 0;
let forbidden = false;

/** The compiled functions of one hot chain, each made when it is first needed. */
export class Units {
  readonly #node: Node;
  readonly #root: Place;
  readonly #flags: number;
  // By mode. `null` stands for a function that could not be made.
  readonly #whole: (Unit | null)[] = [];
  readonly #parts = new Map<Node, (Unit | null)[]>();

  constructor(node: Node, root: Place, flags: number) {
    this.#node = node;
    this.#root = root;
    this.#flags = flags;
  }

  /**
   * Compiled code neither waits, nor counts depth, nor adds up shapes that only a run brings
   * together. Where a walk might have to, the node is interpreted and its parts are asked for.
   */
  find(node: Node, place: Place, context: Context, want: boolean): Unit | undefined {
    const { scheduler, settings } = context.run;
    const isWhole = place === this.#root && node === this.#node;
    if (!isWhole && node.size === 1) return undefined;
    const barred = (scheduler ? MAY_WAIT : 0) | (context.meeting ? FIELDS | LAZY : 0);
    if (node.flags & barred || place.depth + node.height > settings.maxDepth) return undefined;
    const units = isWhole ? this.#whole : this.#unitsOf(node);
    const collects = context.failures !== undefined;
    const mode = (collects ? 2 : 0) + (want ? 1 : 0);
    if (units[mode] === undefined) units[mode] = this.#compile(node, isWhole, collects, want);
    return units[mode] ?? undefined;
  }

  /** The verdict as one flat function, if it needs no run. Calls with options go to `otherwise`. */
  shortcut(otherwise: Shortcut): Shortcut | undefined {
    const code = new Code(this.#flags);
    code.line(`if (options !== undefined) return ${code.constant(otherwise)}(x, options);`);
    this.#node.emit(code, this.#site(true, false, false, 'return false;'));
    return standAlone(code, 'true') as Shortcut | undefined;
  }

  /** The output or `FAILED` in the same way. A failure is walked again, so there is no user code. */
  parser(): Parser | undefined {
    if (this.#flags & USER_CODE) return undefined;
    const code = new Code(this.#flags);
    const output = this.#node.emit(code, this.#site(true, false, true, `return ${code.failed};`));
    return standAlone(code, output) as Parser | undefined;
  }

  #unitsOf(node: Node): (Unit | null)[] {
    let units = this.#parts.get(node);
    if (units === undefined) this.#parts.set(node, (units = []));
    return units;
  }

  #compile(node: Node, isWhole: boolean, collects: boolean, want: boolean): Unit | null {
    const code = new Code(this.#flags);
    const output = node.emit(code, this.#site(isWhole, collects, want, `return ${code.failed};`));
    code.line(`return ${output};`);
    return generate(code, 'x, place, context') as Unit | null;
  }

  #site(isWhole: boolean, collects: boolean, want: boolean, fail: string): Site {
    const place = { live: 'place', fixed: isWhole ? this.#root : undefined };
    return { input: 'x', place, context: 'context', collects, want, fail };
  }
}

function standAlone(code: Code, result: string): unknown {
  code.line(`return ${result};`);
  return code.usesContext ? undefined : (generate(code, 'x, options') ?? undefined);
}

function generate(code: Code, parameters: string): unknown {
  if (forbidden) return null;
  try {
    return code.toFunction(parameters, functions++);
  } catch (error) {
    const { name } = error as Error;
    if (name === 'SyntaxError') throw error;
    // Short of running out of stack, a refusal is a policy, and asking again would only log again.
    forbidden = name !== 'RangeError';
    return null;
  }
}
