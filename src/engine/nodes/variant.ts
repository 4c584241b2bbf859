import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import { isPrototypeKey } from '../../values/own-keys.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { Composite, type Node } from '../node.js';
import { readKey } from '../objects/field.js';
import { viewOf } from '../objects/meeting.js';
import { FAILED, type Outcome } from '../outcome.js';
import type { Test } from './test.js';

/** Runs the one node that an object's tag names. */
export class Variant extends Composite {
  readonly kind = 'variant';
  readonly #indexes: ReadonlyMap<string, number>;
  readonly #tag: { readonly key: string; readonly own: boolean };

  constructor(
    /** Tests for an object. An unknown tag fails with its variant `tag`. */
    readonly guard: Test,
    readonly key: string,
    readonly arms: ReadonlyMap<string, Node>,
  ) {
    super([...arms.values()]);
    this.#indexes = new Map([...arms.keys()].map((tag, index) => [tag, index]));
    this.#tag = { key, own: isPrototypeKey(key) };
  }

  accepts(kind: Kind): boolean {
    return this.guard.accepts(kind);
  }

  /** The keys of an object literal are text, so the tags `2` and `true` are looked up as text. */
  indexOf(object: object): number {
    const tag = readKey(object, this.#tag);
    const isTag = typeof tag === 'string' || typeof tag === 'number' || typeof tag === 'boolean';
    return isTag ? (this.#indexes.get(String(tag)) ?? -1) : -1;
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    if (this.guard.walk(value, place, context) === FAILED) return FAILED;
    const view = viewOf(value as object, [this.#tag], context);
    const arm = this.parts[this.indexOf(view)];
    if (arm !== undefined) return context.walk(arm, value, place, want);
    return context.fail(this.guard, readKey(view, this.#tag), place, {
      variant: 'tag',
      path: [this.key],
    });
  }

  override emit(code: Code, site: Site): string {
    this.guard.emit(code, site);
    const output = code.let();
    code.line(`switch (${code.constant(this)}.indexOf(${site.input})) {`);
    this.parts.forEach((arm, index) => {
      code.line(`case ${index}: {`);
      code.line(`${output} = ${code.emit(arm, site)}; break; }`);
    });
    code.line('default: {');
    if (site.collects) code.interpret(this, site);
    code.line(`${site.fail} } }`);
    return output;
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return this.guard.negate(value, place, context);
  }
}
