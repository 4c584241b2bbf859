import type { RuleBody } from '../../builder/define-rule.js';
import { demand } from '../../builder/demand.js';
import { isReference, type Reference } from '../../messages/reference.js';
import { isEmpty } from '../../values/empty.js';
import { isNumeric } from '../numeric.js';
import { comparison, type Judge } from './comparison.js';
import { NUMBERS, scaleOf, TEXTS, type Scale } from './scales.js';

export type Bound = number | bigint | string | Date | Reference;

const DATE_LAYOUT = /^\d{4}-\d\d-\d\d(?:$|[T ]\d)/;

/** The body of a rule that keeps a value on the right side of one bound or two. */
export function interval(params: { min?: Bound; max?: Bound }, inclusive: boolean): RuleBody {
  const { min, max } = params;
  const [scale, second] = Object.values(params)
    .filter((bound) => !isReference(bound))
    .map(scaleOfBound);
  if (scale !== undefined && second !== undefined) {
    demand(scale === second, 'the bounds must be two numbers, two dates or two texts');
    const order = scale.compare(scale.read(min), scale.read(max));
    demand(order <= 0, 'the minimum is greater than the maximum');
  }
  const judge: Judge = (least, most) => within(least, most, inclusive);
  return comparison([min, max], judge, { params, variant: scale?.variant });
}

function scaleOfBound(bound: unknown): Scale {
  const scale = scaleOf([bound]);
  demand(scale && bound !== '', 'a bound must be a number, a valid date or text');
  demand(scale !== TEXTS || !DATE_LAYOUT.test(bound as string), 'a bound is not a real date');
  return scale;
}

/** An empty bound leaves its side open. */
function within(min: unknown, max: unknown, inclusive: boolean): ReturnType<Judge> {
  const bounds = [min, max].filter((bound) => !isEmpty(bound));
  const scale = scaleOf(bounds);
  if (bounds.length === 0 || scale === undefined) return { test: () => bounds.length === 0 };

  const low = isEmpty(min) ? undefined : scale.read(min);
  const high = isEmpty(max) ? undefined : scale.read(max);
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
  const isPlain = bounds.every((bound) => typeof bound === 'number');
  const [least, most] = [(low ?? -Infinity) as number, (high ?? Infinity) as number];
  return {
    test:
      isPlain && inclusive
        ? (value) => (typeof value === 'number' ? value >= least && value <= most : test(value))
        : test,
    accepts,
    inline: isPlain ? inline : undefined,
    explain: (value) => (isNumeric(value) ? undefined : { variant: 'notNumber' }),
    looseJsonSchema: () => ({
      type: ['number', 'string'],
      ...(Number.isFinite(low) && { [lower]: low }),
      ...(Number.isFinite(high) && { [upper]: high }),
      // No keyword can bound the numeric strings that pass too.
      ...(bounds.every(Number.isFinite) && { looseFor: ['string'] }),
    }),
  };
}
