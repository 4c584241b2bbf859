import type { Node } from '../engine/node.js';
import type { Settings } from '../engine/options.js';
import { Program } from '../engine/program.js';
import { demand } from './demand.js';
import { Draft, type Step } from './draft.js';

/** The key of a chain's link. Registered, so that chains of the two module formats nest. */
export const LINK: unique symbol = Symbol.for('claimcheck.link');

export interface Linked {
  readonly [LINK]: Link;
}

/** Longer chains are put together at once, which keeps `passes` from recursing far. */
const LONGEST_PLAIN = 32;
const PLAIN_RUNS = 4;

/**
 * What a chain is inside: its last step, and the chain before that. Adding a rule is one small
 * allocation, and all other work waits until the chain is run or nested. Every field is private,
 * so freezing a chain, however deeply, cannot stop it from keeping its compiled code.
 */
export class Link {
  readonly #parent: Link | undefined;
  readonly #step: Step | undefined;
  readonly #settings: Settings;
  /** The number of steps, for as long as each is a quick test. */
  readonly #plain: number;
  #plainRuns = 0;
  #node: Node | undefined;
  #program: Program | undefined;

  constructor(settings: Settings, parent?: Link, step?: Step) {
    this.#settings = settings;
    this.#parent = parent;
    this.#step = step;
    if (parent === undefined) this.#plain = settings.signal === undefined ? 0 : LONGEST_PLAIN;
    else this.#plain = (step as Node).quick === undefined ? LONGEST_PLAIN : parent.#plain + 1;
  }

  get settings(): Settings {
    return this.#settings;
  }

  /** The whole chain as one node. */
  assemble(): Node {
    return (this.#node ??= Link.#assemble(this));
  }

  get program(): Program {
    return (this.#program ??= new Program(this.assemble()));
  }

  get isBuilder(): boolean {
    return this.#parent === undefined;
  }

  /** The empty chain of the same builder. */
  get start(): Link {
    return new Link(this.#settings);
  }

  extend(step: Step): Link {
    return new Link(this.#settings, this, step);
  }

  /** The verdict of a chain of plain tests in its first runs, which may well be its only ones. */
  firstVerdict(value: unknown): boolean | undefined {
    const isEarly = this.#plain < LONGEST_PLAIN && this.#plainRuns < PLAIN_RUNS;
    if (!isEarly) return undefined;
    this.#plainRuns++;
    return this.#passes(value);
  }

  #passes(value: unknown): boolean {
    const parent = this.#parent;
    if (parent === undefined) return true;
    return parent.#passes(value) && (this.#step as Node).quick?.(value) === true;
  }

  static #assemble(last: Link): Node {
    const steps: Step[] = [];
    for (let link = last; link.#parent !== undefined; link = link.#parent)
      steps.push(link.#step as Step);
    const draft = new Draft();
    for (const step of steps.reverse()) {
      if (typeof step === 'function') step(draft);
      else draft.add(step);
    }
    return draft.finish();
  }
}

export function isChain(value: unknown): boolean {
  const link = (value as Partial<Linked> | null | undefined)?.[LINK];
  return link !== undefined && !link.isBuilder;
}

/** The node of an argument that must be a chain. */
export function nodeOf(chain: unknown, what = 'its argument'): Node {
  const hint = typeof chain === 'function' ? '; a rule must be called, as in v.email()' : '';
  demand(isChain(chain), `${what} must be a chain${hint}`);
  return (chain as Linked)[LINK].assemble();
}
