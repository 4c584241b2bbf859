import { ComponentException } from '../../messages/exceptions.js';
import type { Place } from '../../messages/place.js';
import { memberOf } from '../../values/own-keys.js';
import type { Context, Scope } from '../context.js';
import type { Node } from '../node.js';
import { FAILED, raise, type Outcome } from '../outcome.js';
import { notesOf, readKey, type Field, type Layout } from './field.js';

/** How to get the value that a reference stands for. */
export interface Source {
  readonly field: Field;
  /** The field's rules up to its first reference, and of a nested shape only the way down. */
  readonly head: Node;
  /** The keys that lead from the field to its descendant. */
  readonly rest: readonly string[];
}

export interface Referable extends Layout {
  source(name: string): Source;
}

/** The fields of one object, each worked out when a reference first asks for it. */
export class ShapeScope implements Scope {
  readonly #known = new Map<string, Outcome>();

  constructor(
    readonly shape: Referable,
    readonly object: object,
    readonly place: Place,
    readonly context: Context,
  ) {}

  read(name: string): Outcome {
    const { field, head, rest } = this.shape.source(name);
    if (!this.#known.has(name)) {
      const value = readKey(this.object, field);
      const at = this.place.enter(field.key, this.object);
      const isLeftOut = value === undefined && field.triedWith !== undefined;
      const { deciding } = this.context;
      this.#known.set(name, isLeftOut ? value : deciding.walk(head, value, at, true));
    }
    return this.context.after(this.#known.get(name), (output) =>
      output === FAILED ? raise() : rest.reduce(memberOf, output),
    );
  }

  placeOf(name: string): Place {
    const { field, rest } = this.shape.source(name);
    const at = rest.reduce((up, key) => up.enter(key), this.place.enter(field.key));
    return rest.length > 0 ? at : notesOf(field.node).reduce((up, notes) => up.noted(notes), at);
  }
}

/** Splits a dotted name into a declared field and the keys below it. A key may hold dots itself. */
export function resolveName(name: string, { byKey }: Layout): Omit<Source, 'head'> {
  const [first = '', ...rest] = byKey.has(name) ? [name] : name.split('.');
  const field = byKey.get(first);
  if (field === undefined) return undeclared(name);
  return { field, rest };
}

export function undeclared(name: string): never {
  throw new ComponentException(`The reference to "${name}" names no field of its shape`);
}
