import { defineRule } from '../../builder/define-rule.js';
import { matches } from '../matches.js';

const QQ = /^[1-9]\d{4,10}$/;

/**
 * The number of a Tencent QQ account: 5 to 11 digits, of which the first is not 0.
 *
 * @example
 * v.qq().validate('10001'); // true
 * v.qq().validate('01234'); // false
 */
export const qq = defineRule({
  create: () => ({ test: matches(QQ), jsonSchema: { type: 'string', pattern: QQ.source } }),
  accepts: ['string'],
  templates: {
    default: '{name} must be a valid QQ number',
    negative: '{name} must not be a QQ number',
  },
});
