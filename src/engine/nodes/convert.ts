import type { Explanation } from '../../messages/failure.js';
import type { Place } from '../../messages/place.js';
import { kindOf } from '../../values/kind.js';
import type { Body, Reject, Rejection, RuleContext, RuleInfo } from '../body.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { invoke } from '../invoke.js';
import type { Outcome } from '../outcome.js';
import { Leaf, leafFlags } from './leaf.js';

class Rejected implements Rejection {
  readonly '~rejection': Explanation;

  constructor(explanation: Explanation) {
    this['~rejection'] = explanation;
  }
}

const reject: Reject = (variant, params) => new Rejected({ variant, params });

/** Makes another value of a value. Its function gets only the kinds that the rule accepts. */
export class Convert extends Leaf {
  readonly kind = 'convert';
  readonly flags: number;
  prepared: unknown;

  constructor(
    readonly rule: RuleInfo,
    readonly body: Body,
  ) {
    super();
    this.flags = leafFlags(rule, body);
  }

  override get guarded(): boolean {
    return this.body.guarded ?? true;
  }

  walk(value: unknown, place: Place, context: Context): Outcome {
    const { convert, convertInContext = this.body.convertAsync, refuses } = this.body;
    if (!this.#takes(value)) return this.fail(value, place, context);
    if (refuses?.(value) === true) return this.refuse(value, place, context);
    const finish = (result: unknown): Outcome =>
      result instanceof Rejected ? this.fail(value, place, context, result['~rejection']) : result;
    if (convert !== undefined && this.flags === 0) return finish(convert(value as never, reject));
    const call = (surroundings: RuleContext): unknown =>
      (convertInContext ?? convert)?.(value as never, reject, surroundings);
    return invoke(this, value, place, context, call, finish);
  }

  override emit(code: Code, site: Site): string {
    const { convert, refuses } = this.body;
    if (convert === undefined || refuses !== undefined || this.flags !== 0) {
      return code.interpret(this, site);
    }
    const { input } = site;
    const takes = code.constant((value: unknown) => this.#takes(value));
    const usual = this.accepts('string') ? `typeof ${input} !== 'string' && ` : '';
    code.line(`if (${usual}!${takes}(${input})) ${code.failure(this, site)}`);
    const output = code.let(`${code.constant(convert)}(${input}, ${code.constant(reject)})`);
    const failure = code.failure(this, site, `${output}['~rejection']`);
    code.line(`if (${output} instanceof ${code.constant(Rejected)}) ${failure}`);
    return output;
  }

  #takes(value: unknown): boolean {
    return (this.body.accepts ?? this.rule.accepts)?.includes(kindOf(value)) ?? true;
  }
}
