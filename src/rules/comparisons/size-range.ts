import type { Refined } from '../../builder/chain-types.js';
import type { RuleBody } from '../../builder/define-rule.js';
import { demand } from '../../builder/demand.js';
import type { Typed } from '../../builder/inference.js';
import type { JsonSchema } from '../../engine/body.js';
import type { Params } from '../../messages/failure.js';
import { isReference, type Reference } from '../../messages/reference.js';
import { isEmpty } from '../../values/empty.js';
import { isCount } from '../arguments.js';
import { isNumeric } from '../numeric.js';
import { comparison, type Judge } from './comparison.js';

export type Size = number | Reference;

export type Bounding<Args extends unknown[]> = <C extends Typed>(
  this: C,
  ...args: Args
) => Refined<C, string | object>;

/** One way to measure values, between inclusive bounds. */
export interface Measure {
  readonly test: (min: number, max: number) => (value: unknown) => boolean;
  readonly inline?: (min: number, max: number, x: string, test: string) => string;
  readonly jsonSchema?: (min: number, max: number) => JsonSchema;
  readonly looseJsonSchema?: (min: number, max: number) => JsonSchema;
}

/** The body of a rule that bounds a size. `null` leaves a side open, and so does an empty field. */
export function sizeRange(
  measure: Measure,
  min: Size | null,
  max: Size | null,
  inclusive = true,
): RuleBody {
  if (inclusive && isCount(min) && isCount(max) && min <= max) {
    return new FixedRange(measure, min, max);
  }
  if (max === Infinity) max = null;
  demand(
    [min, max].every((size) => size === null || isCount(size) || isReference(size)),
    'a size must be a whole number from 0 up',
  );
  demand(min !== null || max !== null, 'it needs a minimum or a maximum');
  demand(!(isCount(min) && isCount(max) && min > max), 'the minimum is greater than the maximum');

  const margin = inclusive ? 0 : 1;
  const judge: Judge = (least, most) => {
    const { test, inline, jsonSchema, looseJsonSchema } = new FixedRange(
      measure,
      Math.ceil(sizeOr(least, -margin) + margin),
      Math.floor(sizeOr(most, Infinity) - margin),
    );
    return { test, inline, jsonSchema, looseJsonSchema };
  };
  const [both, lower, upper] = inclusive
    ? [undefined, 'atLeast', 'atMost']
    : ['exclusive', 'over', 'under'];
  return comparison([min, max], judge, {
    params: min === null ? { max } : max === null ? { min } : { min, max },
    variant: min === null ? upper : max === null ? lower : both,
    sizeOnly: true,
  });
}

export function isWithin(size: number, min: number, max: number): boolean {
  return size >= min && size <= max;
}

/** `NaN`, which no size reaches, where a field holds something other than a number. */
function sizeOr(bound: unknown, open: number): number {
  if (isEmpty(bound)) return open;
  return isNumeric(bound) ? Number(bound) : NaN;
}

/** Getters put off all that a verdict does not need, for chains that are built for one call. */
class FixedRange implements RuleBody {
  readonly test: (value: unknown) => boolean;

  constructor(
    readonly measure: Measure,
    readonly min: number,
    readonly max: number,
  ) {
    this.test = measure.test(min, max);
  }

  get sizeOnly(): boolean {
    return true;
  }

  get params(): Params {
    return { min: this.min, max: this.max };
  }

  get variant(): string | undefined {
    return this.min === this.max ? 'exact' : undefined;
  }

  get inline(): RuleBody['inline'] {
    const { inline } = this.measure;
    return inline && ((x, constant) => inline(this.min, this.max, x, constant(this.test)));
  }

  get jsonSchema(): JsonSchema | undefined {
    return this.measure.jsonSchema?.(this.min, this.max);
  }

  get looseJsonSchema(): JsonSchema | undefined {
    return this.measure.looseJsonSchema?.(this.min, this.max);
  }
}
