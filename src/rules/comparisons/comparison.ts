import type { RuleBody } from '../../builder/define-rule.js';
import { demand } from '../../builder/demand.js';
import type { RuleContext } from '../../engine/body.js';
import { isReference, type Reference } from '../../messages/reference.js';
import { isSet } from '../../values/kind.js';

export type List<T = unknown> = readonly T[] | ReadonlySet<T>;

/** What a comparison makes of its operands. With references it is called again for each value. */
export type Judge = (...operands: unknown[]) => Required<Pick<RuleBody, 'test'>> & RuleBody;

/**
 * The body of a comparison, any of whose operands may be a reference or a list that holds some.
 * What the judge says of fixed operands, such as a JSON Schema, is dropped for those that vary.
 */
export function comparison(operands: readonly unknown[], judge: Judge, body: RuleBody): RuleBody {
  const references = operands.flat().filter(isReference);
  if (references.length === 0) return { ...judge(...operands), ...body };

  const judgeBy = ({ referred }: RuleContext): ReturnType<Judge> => {
    const read = (operand: unknown): unknown =>
      isReference(operand) ? referred[references.indexOf(operand)] : operand;
    return judge(...operands.map((one) => (Array.isArray(one) ? one.map(read) : read(one))));
  };
  return {
    refs: references.map((reference) => reference['~field']),
    testInContext: (value, context) => judgeBy(context).test(value),
    explain(value, context) {
      const { explain, variant } = judgeBy(context);
      return explain?.(value, context) ?? { variant: body.variant ?? variant };
    },
    ...body,
  };
}

/** The items of an array or a `Set`. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  return isSet(value) ? [...value] : undefined;
}

/** A list argument, copied so that the chain cannot change. */
export function readList(values: unknown): unknown[] | Reference {
  if (isReference(values)) return values;
  const items = itemsOf(values);
  demand(items, 'it takes the values as one array or Set');
  return [...items];
}
