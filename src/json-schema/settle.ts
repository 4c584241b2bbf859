import { ComponentException } from '../messages/exceptions.js';
import { showText } from '../messages/show.js';
import { all, either, opposite, simplify } from './combine.js';
import type { Definition } from './position.js';
import {
  ANYTHING,
  isAnything,
  keeping,
  mapParts,
  NOTHING,
  typesOf,
  type Schema,
} from './schema.js';
import { definitionsKeyword, restrict, type Target } from './targets.js';

/** Which way a schema may err: to admit more, to admit less (as under `not`), or not at all. */
export type Leeway = typeof MORE | typeof LESS | typeof EXACT;

export const MORE = 1;
const LESS = -1;
export const EXACT = 0;

/** Closes a schema's gaps, each in the direction that rejects nothing which the chain accepts. */
export class Settlement {
  /** The definitions in use, by name. One that is used under `not` as well comes twice. */
  readonly settled: Record<string, Schema> = {};
  readonly #names: string[] = [];

  constructor(
    readonly definitions: readonly Definition[],
    readonly target: Target,
  ) {}

  settle(given: Schema, leeway: Leeway, path: readonly string[] = []): Schema {
    const { gaps, $ref, ...schema } = this.#unbranched(restrict(given, this.target), leeway);
    const settled = mapParts(schema, (part, keyword, name) => {
      const turn = keyword === 'not' ? -1 : keyword === 'oneOf' || keyword === 'if' ? 0 : 1;
      return this.settle(
        part,
        (leeway * turn) as Leeway,
        name === undefined ? path : [...path, name],
      );
    });
    if (gaps !== undefined && leeway === EXACT) {
      const where = path.length === 0 ? '' : ` at "${showText(path.join('.'))}"`;
      throw new ComponentException(
        `${Object.values(gaps)[0]}${where} has no exact equivalent in ${this.target}. ` +
          "To leave it out, pass unrepresentable: 'omit'",
      );
    }
    return all(
      simplify(keeping(settled, (keyword) => !isIdle(settled, keyword, leeway))),
      { $ref: typeof $ref === 'number' ? this.#refer($ref, leeway, path) : $ref },
      gaps && leeway === LESS
        ? { type: typesOf(schema).filter((type) => !(type in gaps)) }
        : ANYTHING,
    );
  }

  /** `oneOf` and `if` use their parts both ways, so with a gap in those they must be put otherwise. */
  #unbranched(schema: Schema, leeway: Leeway): Schema {
    const { oneOf, if: condition, then = ANYTHING, else: otherwise = ANYTHING } = schema;
    const isUnsure = (parts: readonly Schema[]): boolean => leeway !== EXACT && this.#hasGap(parts);
    const replace = (keywords: RegExp, part: Schema): Schema =>
      this.#unbranched(
        all(
          keeping(schema, (keyword) => !keywords.test(keyword)),
          { allOf: [part] },
        ),
        leeway,
      );
    if (oneOf && isUnsure(oneOf)) {
      return replace(/^oneOf$/, leeway === MORE ? either(oneOf) : NOTHING);
    }
    if (condition && (this.target === 'openapi-3.0' || isUnsure([condition]))) {
      const anyOf = [{ allOf: [condition, then] }, { allOf: [opposite(condition), otherwise] }];
      return replace(/^(?:if|then|else)$/, { anyOf });
    }
    return schema;
  }

  #hasGap(schemas: readonly Schema[]): boolean {
    const found = new Set(schemas);
    for (const schema of found) {
      if (restrict(schema, this.target).gaps) return true;
      mapParts(schema, (part) => found.add(part));
      if (typeof schema.$ref === 'number') found.add(this.#definition(schema.$ref));
    }
    return false;
  }

  #refer(index: number, leeway: Leeway, path: readonly string[]): string {
    const use = `${index} ${leeway}`;
    const isNew = !this.#names.includes(use);
    if (isNew) this.#names.push(use);
    const name = `node${this.#names.indexOf(use) + 1}`;
    if (isNew) this.settled[name] = this.settle(this.#definition(index), leeway, path);
    return `#/${definitionsKeyword(this.target)}/${name}`;
  }

  #definition(index: number): Schema {
    return (this.definitions[index] as Definition).schema;
  }
}

function isIdle(schema: Schema, keyword: string, leeway: Leeway): boolean {
  const isOpen = (arm: unknown): boolean => isAnything((arm ?? ANYTHING) as Schema);
  if (keyword === 'then' || keyword === 'else') return isOpen(schema[keyword]);
  if (keyword === 'if') return isOpen(schema.then) && isOpen(schema.else);
  // No one writes out the range of the safe integers, so it stays only where it must be exact.
  const isSafeRange = /imum$/.test(keyword) && Math.abs(schema[keyword] as number) === 2 ** 53 - 1;
  return isSafeRange && leeway === MORE;
}
