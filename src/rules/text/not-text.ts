import type { Explanation } from '../../messages/failure.js';

/** The variant for rules whose own message would mislead about a number, such as `42`. */
export const notText = '{name} must be text';

export function explainNotText(value: unknown): Explanation | undefined {
  return typeof value === 'string' ? undefined : { variant: 'notText' };
}
