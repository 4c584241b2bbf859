import type { RuleBody } from '../../builder/define-rule.js';
import { demand } from '../../builder/demand.js';
import { isReference, type Reference } from '../../messages/reference.js';
import { isEmpty } from '../../values/empty.js';
import { isNumeric } from '../numeric.js';
import { comparison, type Judge } from './comparison.js';
import { NUMBERS, scaleOf, TEXTS } from './scales.js';

export type Bound = number | bigint | string | Date | Reference;

const DATE_LAYOUT = /^\d{4}-\d\d-\d\d(?:$|[T ]\d)/;

/** The body of a rule that keeps a value on the right side of one bound or two. */
export function interval(params: { min?: Bound; max?: Bound }, inclusive: boolean): RuleBody {
  const fixed = Object.values(params).filter((bound) => !isReference(bound));
  const scale = scaleOf(fixed);
  for (const bound of fixed) {
    const own = scaleOf([bound]);
    demand(own && bound !== '', 'a bound must be a number, a valid date or text');
    demand(own !== TEXTS || !DATE_LAYOUT.test(String(bound)), 'a bound is not a real date');
  }
  demand(
    fixed.every((bound) => scaleOf([bound]) === scale),
    'the bounds must be two numbers, two dates or two texts',
  );
  demand(
    fixed.length < 2 || within(params.min, undefined, true).test(params.max),
    'the minimum is greater than the maximum',
  );
  return comparison([params.min, params.max], (min, max) => within(min, max, inclusive), {
    params,
    ...(scale?.variant !== undefined && { variant: scale.variant }),
  });
}

/** An empty bound leaves its side open. */
function within(min: unknown, max: unknown, inclusive: boolean): ReturnType<Judge> {
  const bounds = [min, max].filter((bound) => !isEmpty(bound));
  const scale = scaleOf(bounds);
  if (bounds.length === 0 || scale === undefined) return { test: () => bounds.length === 0 };

  const [low, high] = [min, max].map((bound) => (isEmpty(bound) ? undefined : scale.read(bound)));
  const ascends = (a: unknown, b: unknown): boolean =>
    a === undefined || b === undefined || scale.compare(a, b) < (inclusive ? 1 : 0);
  const test = (value: unknown): boolean => {
    const point = scale.read(value);
    return point !== undefined && ascends(low, point) && ascends(point, high);
  };
  const { accepts, variant } = scale;
  if (scale !== NUMBERS) return { test, accepts, variant, looseJsonSchema: { type: 'string' } };

  const [lower, upper, sign] = inclusive
    ? ['minimum', 'maximum', '<=']
    : ['exclusiveMinimum', 'exclusiveMaximum', '<'];
  const inline: RuleBody['inline'] = (x, constant) => {
    const sides = [
      typeof low === 'number' && `${low} ${sign} ${x}`,
      typeof high === 'number' && `${x} ${sign} ${high}`,
    ];
    return `typeof ${x} === 'number' ? ${sides.filter(Boolean).join(' && ')} : ${constant(test)}(${x})`;
  };
  return {
    test,
    accepts,
    inline: bounds.every((bound) => typeof bound === 'number') ? inline : undefined,
    explain: (value) => (isNumeric(value) ? undefined : { variant: 'notNumber' }),
    // Exact for numbers. No keyword can bound the numeric strings that pass too.
    looseJsonSchema: () => ({
      type: ['number', 'string'],
      ...(Number.isFinite(low) && { [lower]: low }),
      ...(Number.isFinite(high) && { [upper]: high }),
      ...(bounds.every(Number.isFinite) && { looseFor: ['string'] }),
    }),
  };
}
