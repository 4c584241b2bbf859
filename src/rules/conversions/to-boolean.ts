import { defineRule } from '../../builder/define-rule.js';
import type { Reject, Rejection } from '../../engine/body.js';
import { tidy } from './typed-text.js';

const YES = /^(?:true|yes|on|[1ty])$/i;
const NO = /^(?:false|no|off|[0fn])$/i;

/**
 * Converts true/false, yes/no, on/off, 1/0, y/n and t/f, in any case, to a boolean. Anything else
 * fails, `''` too.
 *
 * @example
 * v.toBoolean().claim(' Off '); // false
 * v.toBoolean().claim('TRUE'); // true
 * v.toBoolean().validate('maybe'); // false
 */
export const toBoolean = defineRule({
  create: () => ({
    convert(value: string | number | boolean, reject: Reject): boolean | Rejection {
      if (typeof value === 'boolean') return value;
      const answer = tidy(String(value));
      return YES.test(answer) || (NO.test(answer) ? false : reject());
    },
    looseJsonSchema: { type: 'boolean' },
  }),
  accepts: ['boolean', 'string', 'number'],
  templates: {
    default: '{name} must be yes or no, true or false, on or off, or 1 or 0',
    negative: '{name} must not be a yes or a no',
  },
});
