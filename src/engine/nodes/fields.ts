import type { Place } from '../../messages/place.js';
import { setOwn } from '../../values/own-keys.js';
import type { Instance } from '../body.js';
import type { Code, Site } from '../compiler/code.js';
import { concurrently, inTurn, mayWait } from '../concurrently.js';
import type { Context } from '../context.js';
import { FIELDS, LAZY, REFERS, type Node } from '../node.js';
import { emitField, emitOutput } from '../objects/emit-fields.js';
import { isLeftOut, visitField, type Field, type UnknownKeys } from '../objects/field.js';
import { headOf } from '../objects/head.js';
import { mergeOutput, viewOf, visit } from '../objects/meeting.js';
import { buildOutput } from '../objects/output.js';
import {
  resolveName,
  ShapeScope,
  undeclared,
  type Referable,
  type Source,
} from '../objects/scope.js';
import { endOfChain, FAILED, type Outcome, type Procedure } from '../outcome.js';
import { Container } from './container.js';
import { freeReferences } from './leaf.js';
import type { Test } from './test.js';

/** A node that is given some of the fields, as soon as those have passed. */
export interface Check {
  readonly needs: readonly string[];
  readonly node: Node;
}

export interface FieldsSpec {
  /** Decides whether the value is an object of the right sort at all. */
  readonly guard: Test;
  readonly fields: readonly Field[];
  readonly unknownKeys: UnknownKeys;
  readonly unknownKey?: Instance | undefined;
  /** Whether references among the fields are to each other, rather than to a shape further out. */
  readonly scoped: boolean;
  readonly checks?: readonly Check[];
  /** Makes the object to read from of what came in. The guard tests its result. */
  readonly decode?: ((input: unknown, node: Fields) => unknown) | undefined;
  /** Labels the places below. */
  readonly labelFor?: Place['labelFor'];
  /** Applies `pick`, `omit`, `extend` or `partial` to a shape and the steps that follow it. */
  readonly edit?: (method: string, args: unknown[], shape: Fields, following: Node[]) => Node[];
}

const STRICTNESS: readonly UnknownKeys[] = ['leave', 'keep', 'strip', 'reject'];

/** Runs a node on each declared key of an object. */
export class Fields extends Container implements Referable {
  readonly kind = 'fields';
  readonly fields: readonly Field[];
  readonly byKey: ReadonlyMap<string, Field>;
  readonly unknownKeys: UnknownKeys;
  readonly unknownKey: Instance | undefined;
  readonly scoped: boolean;
  readonly checks: readonly Check[];
  readonly #isPlain: boolean;
  readonly #sources = new Map<string, Source>();

  constructor(readonly spec: FieldsSpec) {
    const { guard, fields, checks = [] } = spec;
    super(
      guard,
      [...fields, ...checks].map(({ node }) => node),
      FIELDS,
    );
    this.fields = fields;
    this.byKey = new Map(fields.map((field) => [field.key, field]));
    this.unknownKeys = spec.unknownKeys;
    this.unknownKey = spec.unknownKey;
    this.scoped = spec.scoped;
    this.checks = checks;
    this.#isPlain =
      spec.unknownKeys === 'strip' &&
      (checks[0] ?? spec.decode ?? spec.labelFor) === undefined &&
      fields.every(({ own, triedWith }) => !own && !triedWith?.length);
    if (!this.scoped || !(this.flags & REFERS)) return;
    for (const { node } of fields)
      for (const name of freeReferences(node, false)) this.#find(name, false);
  }

  source(name: string): Source {
    let source = this.#sources.get(name);
    if (source === undefined) this.#sources.set(name, (source = this.#find(name, true)));
    return source;
  }

  narrowTo([key = '', ...rest]: readonly string[], resolves: boolean): Node | undefined {
    const field = this.byKey.get(key);
    if (field === undefined && STRICTNESS.indexOf(this.unknownKeys) < 2) return this.guard;
    const node = field && headOf(field.node, rest, resolves);
    if (field === undefined || node === undefined) return undefined;
    const fields = [{ ...field, node, triedWith: field.triedWith && [] }];
    return new Fields({ ...this.spec, fields, unknownKeys: 'strip', checks: [] });
  }

  /** Two shapes in a row are one, which spares the run from adding them up. */
  override absorb(node: Node): Node | undefined {
    const next = node as Fields;
    if (node.kind !== 'fields' || next.guard.rule.id !== this.guard.rule.id) return undefined;
    if (this.checks.length > 0 || next.fields.some(({ key }) => this.byKey.has(key)))
      return undefined;
    const isStricter = STRICTNESS.indexOf(next.unknownKeys) > STRICTNESS.indexOf(this.unknownKeys);
    const { unknownKeys, unknownKey } = isStricter ? next : this;
    const fields = [...this.fields, ...next.fields];
    return new Fields({ ...this.spec, fields, unknownKeys, unknownKey, checks: next.checks });
  }

  walk(input: unknown, place: Place, context: Context, want: boolean): Outcome {
    const isUsual =
      this.#isPlain &&
      context.meeting === undefined &&
      !mayWait(this, context) &&
      !this.#refers(context.run.flags);
    return isUsual
      ? this.#walkPlain(input as object, place, context, want)
      : this.#walkAny(input, place, context, want);
  }

  /** The usual case, without the closures and lists that `walkAny` needs. */
  #walkPlain(object: object, place: Place, context: Context, want: boolean): Outcome {
    if (!this.admits(object, place, context)) return FAILED;
    const output = (want ? {} : object) as Record<string, unknown>;
    let failed = false;
    for (const field of this.fields) {
      const outcome = visitField(field, object, this, place, context, want);
      if (outcome === FAILED && context.full) return FAILED;
      failed ||= outcome === FAILED;
      if (want && !failed && outcome !== undefined) output[field.key] = outcome;
    }
    return failed ? FAILED : output;
  }

  #walkAny(input: unknown, outside: Place, outer: Context, wanted: boolean): Outcome {
    const { decode, labelFor } = this.spec;
    const { fields, checks } = this;
    const view = viewOf(input as object, fields, outer);
    const object = (decode === undefined ? view : decode(view, this)) as object;
    // An earlier shape's output stays the value, since the meeting knows it by its identity.
    const value = view === input ? object : (input as object);
    if (!this.admits(value, outside, outer)) return FAILED;
    const place = labelFor === undefined ? outside : outside.noted({ labelFor });
    const refers = this.#refers(outer.run.flags);
    const context = refers ? this.enter(object, place, outer) : outer;
    const want = wanted || checks.length > 0 || context.meeting !== undefined;

    const visitAt = (index: number, within: Context): Outcome =>
      visitField(fields[index] as Field, object, this, place, within, want);
    const visitAll = mayWait(this, context) ? concurrently : inTurn;
    const outcomes = visitAll(
      fields.length,
      context,
      refers
        ? (index, within) => within.attempt(() => visitAt(index, within), endOfChain)
        : visitAt,
    );

    return context.after(outcomes, (settled) => {
      const outputs = settled as unknown[];
      let failed = outputs.includes(FAILED);
      if (failed && context.full) return FAILED;
      if (!visit(this, value, place, context)) {
        if (context.full) return FAILED;
        failed = true;
      }
      const checked = checks.length === 0 || this.check(object, outputs, place, context);
      return context.after(checked, (passes) => {
        if (failed || passes === FAILED) return FAILED;
        if (context.meeting !== undefined)
          return mergeOutput(this, value, object, outputs, context);
        return wanted ? buildOutput(this, object, outputs) : input;
      });
    });
  }

  override emit(code: Code, outer: Site): string {
    const { decode, labelFor } = this.spec;
    const self = code.constant(this);
    const input = decode
      ? code.let(`${code.constant(decode)}(${outer.input}, ${self})`)
      : outer.input;
    this.guard.emit(code, { ...outer, input });
    const place = labelFor === undefined ? outer.place : code.noted(outer.place, { labelFor });
    const refers = this.#refers(code.flags);
    const context = refers
      ? code.let(`${self}.enter(${input}, ${place.live}, ${code.context(outer)})`)
      : outer.context;
    const site = { ...outer, input, place, context, want: outer.want || this.checks.length > 0 };

    const failed = code.let('false');
    const outputs = this.fields.map((field) => emitField(code, this, field, site, failed, refers));
    if (this.unknownKeys === 'reject') {
      code.block((leave) => {
        const call = `${code.constant(visit)}(${self}, ${input}, ${place.live}, ${code.context(site)})`;
        code.line(`if (!${call}) ${code.goOn(site, failed, leave)}`);
      });
    }
    if (this.checks.length > 0) {
      code.checked(
        `${self}.check(${input}, [${outputs.join()}], ${place.live}, ${code.context(site)})`,
        site,
      );
    }
    code.line(`if (${failed}) ${site.fail}`);
    return outer.want ? emitOutput(code, this, input, outputs) : outer.input;
  }

  /** The context in which references are to this object's fields. */
  enter(object: object, place: Place, context: Context): Context {
    const scope = new ShapeScope(this, object, place, context);
    return context.with({ scope });
  }

  check(object: object, outputs: readonly unknown[], place: Place, context: Context): Outcome {
    return context.drive(this.#check(object, outputs, place, context));
  }

  *#check(object: object, outputs: readonly unknown[], place: Place, context: Context): Procedure {
    let outcome: Outcome = true;
    for (const { needs, node } of this.checks) {
      const fields = needs.map((key) => this.byKey.get(key) as Field);
      const values = fields.map((field) => outputs[this.fields.indexOf(field)]);
      if (values.includes(FAILED) || fields.every((field) => isLeftOut(field, object, this)))
        continue;
      const given: Record<string, unknown> = {};
      needs.forEach((key, at) => values[at] === undefined || setOwn(given, key, values[at]));
      if ((yield context.walk(node, given, place, false)) !== FAILED) continue;
      if (context.full) return FAILED;
      outcome = FAILED;
    }
    return outcome;
  }

  #refers(flagsOfRun: number): boolean {
    return this.scoped && (flagsOfRun & REFERS) !== 0 && (this.flags & (REFERS | LAZY)) !== 0;
  }

  #find(name: string, resolves: boolean): Source {
    const { field, rest } = resolveName(name, this);
    return { field, rest, head: headOf(field.node, rest, resolves) ?? undeclared(name) };
  }
}
