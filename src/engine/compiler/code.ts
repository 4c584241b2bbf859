import type { Reason } from '../../messages/failure.js';
import type { PathKey } from '../../messages/issue.js';
import type { Notes, Place } from '../../messages/place.js';
import type { Node } from '../node.js';
import { FAILED } from '../outcome.js';

/** Past this many nodes a function calls others, since V8 does not optimize a very long one. */
const MOST_NODES = 500;
/** The places of this many items of a list are kept between runs. */
const ITEMS_KEPT = 32;

/** A place as generated code knows it. */
export interface PlaceCode {
  /** An expression that makes the place, with its holders. */
  readonly live: string;
  /** The place itself, where it is the same in every run. It serves for failures. */
  readonly fixed?: Place | undefined;
  /** Failing that, a cheaper expression than `live` that serves for them. */
  readonly bare?: string | undefined;
  /** The variable of a list's index, where that is all in which the place differs between runs. */
  readonly index?: string | undefined;
  /** The variable of the object that holds the value, where the function has one. */
  readonly holder?: string | undefined;
}

/** Where a node's code stands. */
export interface Site {
  /** The variable that holds the value. */
  readonly input: string;
  readonly place: PlaceCode;
  /** An expression for the `Context`. Read it through `Code.context`. */
  readonly context: string;
  readonly collects: boolean;
  readonly want: boolean;
  /** The statement to run on failure. It never falls through. */
  readonly fail: string;
}

/**
 * The text of one generated function. Nothing of a user's enters it except through `constant`,
 * which passes a reference, and `literal`, which escapes.
 */
export class Code {
  /** Whether the function needs a run, or can stand alone. */
  usesContext = false;
  readonly #lines: string[] = [];
  readonly #constants = new Map<unknown, string>();
  #names = 0;
  #nodes = 0;

  constructor(
    /** The flags of the whole chain. */
    readonly flags: number,
  ) {}

  get failed(): string {
    return this.constant(FAILED);
  }

  readonly constant = (value: unknown): string => {
    const name = this.#constants.get(value) ?? `k${this.#constants.size}`;
    this.#constants.set(value, name);
    return name;
  };

  literal(key: PathKey): string {
    return JSON.stringify(key);
  }

  /** A new name for a variable or a label. */
  name(): string {
    return `v${this.#names++}`;
  }

  line(text: string): void {
    this.#lines.push(text);
  }

  /** Declares a variable and returns its name. */
  let(initial = 'undefined'): string {
    const name = this.name();
    this.line(`let ${name} = ${initial};`);
    return name;
  }

  /** Writes a labelled block, giving its writer the statement that leaves it. */
  block(write: (leave: string) => void): void {
    const label = this.name();
    this.line(`${label}: {`);
    write(`break ${label};`);
    this.line('}');
  }

  context(site: Site): string {
    this.usesContext = true;
    return site.context;
  }

  emit(node: Node, site: Site): string {
    if (node.size === 1 || this.#nodes + node.size <= MOST_NODES) {
      this.#nodes++;
      return node.emit(this, site);
    }
    const call = `${this.constant(node)}, ${site.input}, ${site.place.live}, ${site.want}`;
    return this.checked(`${this.context(site)}.walk(${call})`, site);
  }

  /** Writes a node for its verdict alone, as a condition is. */
  decide(node: Node, site: Site, fail: string, want = false): string {
    const context = site.collects ? `${site.context}.deciding` : site.context;
    return this.emit(node, { ...site, context, collects: false, want, fail });
  }

  /** Hands a node to the interpreter, which in turn calls compiled code for the node's parts. */
  interpret(node: Node, site: Site): string {
    const call = `${site.input}, ${site.place.live}, ${this.context(site)}, ${site.want}`;
    return this.checked(`${this.constant(node)}.walk(${call})`, site);
  }

  /** Keeps the outcome of an expression, and fails if that did. */
  checked(outcome: string, site: Site): string {
    const output = this.let(outcome);
    this.line(`if (${output} === ${this.failed}) ${site.fail}`);
    return output;
  }

  /** The statement that records a failure, where failures are collected, and fails. */
  failure(reason: Reason, site: Site, detail = 'undefined'): string {
    if (!site.collects) return site.fail;
    const call = `${this.constant(reason)}, ${site.input}, ${this.placeOf(site.place)}, ${detail}`;
    return `{ ${this.context(site)}.fail(${call}); ${site.fail} }`;
  }

  /** The `fail` of a part whose whole goes on collecting: it sets `flag`, and stops when full. */
  goOn(site: Site, flag: string, leave: string): string {
    if (!site.collects) return site.fail;
    return `{ ${flag} = true; if (${this.context(site)}.full) ${site.fail} ${leave} }`;
  }

  /** The place for a failure. Where it can be kept between runs, it remembers that failure's issue. */
  placeOf({ fixed, live, bare = live, index }: PlaceCode): string {
    if (fixed !== undefined) return this.constant(fixed.noted({}));
    if (index === undefined) return bare;
    const kept = this.constant(new Array(ITEMS_KEPT).fill(undefined));
    return `(${index} < ${ITEMS_KEPT} ? ${kept}[${index}] ??= ${bare} : ${bare})`;
  }

  /** The place of a member of the site's value. `key` is an expression. */
  at({ place, input }: Site, key: string): PlaceCode {
    const above = place.fixed ? this.constant(place.fixed) : (place.bare ?? place.live);
    const live = `${place.live}.enter(${key}, ${input})`;
    return { live, bare: `${above}.enter(${key})`, holder: input };
  }

  atIndex(site: Site, index: string): PlaceCode {
    return { ...this.at(site, index), index: site.place.fixed && index };
  }

  atKey(site: Site, key: string): PlaceCode {
    const { fixed, index } = site.place;
    return { ...this.at(site, this.literal(key)), fixed: fixed?.enter(key), index };
  }

  noted(place: PlaceCode, notes: Notes): PlaceCode {
    const { live, fixed, bare } = place;
    const call = `.noted(${this.constant(notes)})`;
    return { ...place, live: live + call, fixed: fixed?.noted(notes), bare: bare && bare + call };
  }

  /** Makes the function. `id` keeps V8 from sharing its type feedback with one of the same text. */
  toFunction(parameters: string, id: number): unknown {
    const constants = [...this.#constants.values()].map((name, at) => `const ${name} = k[${at}];`);
    const source = `'use strict'; // ${id}
      ${constants.join('\n')}
      return function compiled(${parameters}) {\n${this.#lines.join('\n')}\n};`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is the compiling tier
    const make = new Function('k', source) as (constants: unknown[]) => unknown;
    return make([...this.#constants.keys()]);
  }
}
