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

const ALLOWANCE = 16;

/**
 * What a chain is inside: its last step, and the chain before that. Adding a rule is one small
 * allocation, and all other work waits until the chain is run or nested. Every field is private,
 * so freezing a chain, however deeply, cannot stop it from keeping its compiled code.
 */
export class Link {
  readonly #parent: Link | undefined;
  readonly #step: Step | undefined;
  readonly #settings: Settings;
  /** What is left for `firstVerdict`. Each step and each run uses some up, and any other than a quick test all. */
  #allowance: number;
  #node: Node | undefined;
  #program: Program | undefined;

  constructor(settings: Settings, parent?: Link, step?: Step) {
    this.#settings = settings;
    this.#parent = parent;
    this.#step = step;
    if (parent === undefined) this.#allowance = settings.signal === undefined ? ALLOWANCE : 0;
    else this.#allowance = (step as Node).quick === undefined ? 0 : parent.#allowance - 1;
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
    if (this.#allowance <= 0) return undefined;
    this.#allowance--;
    return Link.#passes(this, value);
  }

  // Static, since a private method of the instances would make each link larger.
  static #passes(link: Link, value: unknown): boolean {
    const parent = link.#parent;
    if (parent === undefined) return true;
    return Link.#passes(parent, value) && (link.#step as Node).quick?.(value) === true;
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
