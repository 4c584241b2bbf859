import type { Place } from '../messages/place.js';
import type { Kind } from '../values/kind.js';
import type { Code, Site } from './compiler/code.js';
import type { Context } from './context.js';
import type { Outcome } from './outcome.js';

// What a node holds, at any depth. A `lazy` hides its contents until the first run.
export const ASYNC = 1;
export const LAZY = 2;
export const USER_CODE = 4;
/** Something that may be walked twice: once to decide and once to explain. */
export const REPEATS = 8;
export const FIELDS = 16;
export const WARNS = 32;
export const SENSITIVE = 64;
export const REFERS = 128;
/** In an async run, what a lazy hides or a reference asks for may have to be waited for too. */
export const MAY_WAIT = ASYNC | LAZY | REFERS;

/** Whether user code could be reached twice, so that its results must be kept. */
export function remembers(flags: number): boolean {
  return (flags & USER_CODE) !== 0 && (flags & (REPEATS | REFERS)) !== 0;
}

export const NO_NODES: readonly Node[] = [];

/**
 * One step of validation. Each kind says in one place how it is interpreted (`walk`), compiled
 * (`emit`) and explained under `not` (`negate`), so a bundle holds only the kinds its rules use.
 */
export abstract class Node {
  abstract readonly kind: string;
  abstract readonly flags: number;
  /** Roughly how much code it compiles to. */
  abstract readonly size: number;
  /** How many containers it nests. */
  abstract readonly height: number;

  /** The whole verdict, for a node that is nothing but built-in tests. */
  declare readonly quick: ((value: unknown) => boolean) | undefined;

  abstract walk(value: unknown, place: Place, context: Context, want: boolean): Outcome;

  /** Given that this node failed, records why. */
  explain(value: unknown, place: Place, context: Context): Outcome {
    return this.walk(value, place, context, false);
  }

  /** Given that this node passed, records why its negation did not. */
  abstract negate(value: unknown, place: Place, context: Context): Outcome;

  /** Whether every rule up to the first conversion is meant for this kind of value. */
  abstract accepts(kind: Kind): boolean;

  /** Writes the code of `walk`, and returns the variable that holds the output. */
  emit(code: Code, site: Site): string {
    return code.interpret(this, site);
  }

  /** The nodes directly in this one. */
  get parts(): readonly Node[] {
    return NO_NODES;
  }

  /** The parts that get this node's own value, rather than something inside it. */
  get partsHere(): readonly Node[] {
    return this.parts;
  }

  /** The parts whose output may become this node's. */
  get carriers(): readonly Node[] {
    return this.partsHere;
  }

  /** Whether this very node may run only if all before it in its chain passed. */
  get guarded(): boolean {
    return false;
  }

  /** One node that does the work of this and the next, where there is such. */
  absorb?(next: Node): Node | undefined;
}

/** A node made of others. */
export abstract class Composite extends Node {
  readonly flags: number;
  readonly size: number = 1;
  readonly height: number = 0;
  readonly #parts: readonly Node[];

  constructor(parts: readonly Node[], flags = 0, levels = 0) {
    super();
    this.#parts = parts;
    this.flags = flags;
    for (const part of parts) {
      this.flags |= part.flags;
      this.size += part.size;
      this.height = Math.max(this.height, part.height);
    }
    this.height += levels;
  }

  override get parts(): readonly Node[] {
    return this.#parts;
  }
}

/** Every node that can be reached from the first ones, those included. */
export function reach(first: readonly Node[], next: (node: Node) => readonly Node[]): Node[] {
  const found = new Set(first);
  for (const node of found) for (const part of next(node)) found.add(part);
  return [...found];
}

export function nodesHere(node: Node): Node[] {
  return reach([node], ({ partsHere }) => partsHere);
}

/** The nodes in these whose output may become theirs. */
export function sources(nodes: readonly Node[]): Node[] {
  return reach(nodes, ({ carriers }) => carriers);
}

/** Whether a failure of this node leaves no value for the rules after it. */
export function converts(node: Node): boolean {
  return sources([node]).some(({ kind }) => kind === 'convert');
}
