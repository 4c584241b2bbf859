import type { PathKey } from '../../messages/issue.js';
import type { Notes, Place } from '../../messages/place.js';
import type { Code, Site } from '../compiler/code.js';
import { concurrently, inTurn, mayWait } from '../concurrently.js';
import type { Context } from '../context.js';
import type { Node } from '../node.js';
import { FAILED, type Outcome } from '../outcome.js';
import { Container } from './container.js';
import type { Test } from './test.js';

/** How to take apart a collection other than an array, and put it together again. */
export interface Collection {
  /** A value without a key goes by its index. */
  open(collection: never): readonly [keys: readonly PathKey[], values: readonly unknown[]];
  /** Gives `undefined` if two keys have become one; that fails with the variant `collision`. */
  close(collection: never, keys: readonly unknown[], values: unknown[]): unknown;
}

export interface ItemsSpec {
  /** Decides whether the value is a collection of the right sort at all. */
  readonly guard: Test;
  /** For the first items, one each. */
  readonly leading?: readonly Node[];
  /** For the other items, in a repeating pattern. */
  readonly rest: readonly Node[];
  /** Left out for arrays. */
  readonly collection?: Collection;
  /** For each key of the `collection`. */
  readonly key?: Node;
}

const AS_KEY: Notes = { isKey: true };

/** Runs nodes on the members of a collection. */
export class Items extends Container {
  readonly kind = 'items';
  readonly leading: readonly Node[];
  readonly rest: readonly Node[];
  readonly collection: Collection | undefined;
  readonly key: Node | undefined;

  constructor({ guard, leading = [], rest, collection, key }: ItemsSpec) {
    super(guard, [...leading, ...rest, ...(key === undefined ? [] : [key])]);
    this.leading = leading;
    this.rest = rest;
    this.collection = collection;
    this.key = key;
  }

  get keepsSize(): boolean {
    return this.collection === undefined;
  }

  walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    if (!this.admits(value, place, context)) return FAILED;
    return this.collection === undefined && !mayWait(this, context)
      ? this.#walkArray(value as unknown[], place, context, want)
      : this.#walkAny(value, place, context, want);
  }

  /** The usual case, without the closures and lists that `walkAny` needs. */
  #walkArray(array: unknown[], place: Place, context: Context, want: boolean): Outcome {
    const outputs: unknown[] = want ? [] : array;
    let failed = false;
    for (let index = 0; index < array.length; index++) {
      const outcome = context.member(
        this.nodeAt(index) as Node,
        array[index],
        index,
        array,
        place,
        want,
      );
      if (outcome === FAILED && context.full) return FAILED;
      failed ||= outcome === FAILED;
      if (want) outputs.push(outcome);
    }
    return failed ? FAILED : outputs;
  }

  /** The node for the item at an index. Past the end of a tuple there is none. */
  nodeAt(index: number): Node | undefined {
    const { leading, rest } = this;
    return index < leading.length ? leading[index] : rest[(index - leading.length) % rest.length];
  }

  #walkAny(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    const [keys, values] = this.collection?.open(value as never) ?? [undefined, value as unknown[]];
    const newKeys: unknown[] = [];
    const { key } = this;

    const visitValue = (index: number, within: Context): Outcome =>
      within.member(
        this.nodeAt(index) as Node,
        values[index],
        keys?.[index] ?? index,
        value,
        place,
        want,
      );
    const visitEntry = (index: number, within: Context): Outcome => {
      const name = keys?.[index] as PathKey;
      const outcome = within.walk(key as Node, name, place.enter(name, value).noted(AS_KEY), true);
      return within.after(outcome, (newKey) => {
        newKeys[index] = newKey;
        if (newKey === FAILED && within.full) return FAILED;
        return within.after(visitValue(index, within), (out) => (newKey === FAILED ? FAILED : out));
      });
    };

    const visitAll = mayWait(this, context) ? concurrently : inTurn;
    const outcomes = visitAll(values.length, context, key === undefined ? visitValue : visitEntry);
    return context.after(outcomes, (settled) => {
      const outputs = settled as unknown[];
      if (outputs.includes(FAILED)) return FAILED;
      if (!want && key === undefined) return value;
      if (this.collection === undefined) return outputs;
      const closed = this.collection.close(value as never, key ? newKeys : (keys ?? []), outputs);
      return closed ?? context.fail(this.guard, value, place, { variant: 'collision' });
    });
  }

  override emit(code: Code, site: Site): string {
    const { leading, rest, collection, key } = this;
    const { input } = site;
    this.guard.emit(code, site);
    const opened = collection && code.let(`${code.constant(collection)}.open(${input})`);
    const values = opened === undefined ? input : code.let(`${opened}[1]`);
    const builds = site.want || key !== undefined;
    const outputs = builds ? code.let(`new Array(${values}.length)`) : '';
    const newKeys = key === undefined ? `${opened}[0]` : code.let('[]');
    const failed = code.let('false');
    const index = code.name();
    const name = opened === undefined ? index : `(${opened}[0][${index}] ?? ${index})`;
    const place = opened === undefined ? code.atIndex(site, index) : code.at(site, name);

    const member = (node: Node, at: Partial<Site>, list: string): void =>
      code.block((leave) => {
        const fail = code.goOn(site, failed, leave);
        const output = code.emit(node, { ...site, place, ...at, fail });
        if (builds) code.line(`${list}[${index}] = ${output};`);
      });

    code.line(`for (let ${index} = 0; ${index} < ${values}.length; ${index}++) {`);
    const item = code.let(`${values}[${index}]`);
    if (key !== undefined) {
      member(key, { input: code.let(name), place: code.noted(place, AS_KEY), want: true }, newKeys);
    }
    const nodes = [...leading, ...rest];
    nodes.forEach((node, at) => {
      const turn = `(${index} - ${leading.length}) % ${rest.length} === ${at - leading.length}`;
      const isLast = at === nodes.length - 1;
      if (!isLast) code.line(`if (${at < leading.length ? `${index} === ${at}` : turn})`);
      member(node, { input: item }, outputs);
      if (!isLast) code.line('else');
    });
    code.line(`} if (${failed}) ${site.fail}`);

    if (!builds) return input;
    if (collection === undefined) return outputs;
    const closed = code.let(`${code.constant(collection)}.close(${input}, ${newKeys}, ${outputs})`);
    const collision = code.failure(this.guard, site, "{ variant: 'collision' }");
    code.line(`if (${closed} === undefined) ${collision}`);
    return closed;
  }
}
