import { defineRule } from '../../builder/define-rule.js';
import type { Reject } from '../../engine/body.js';

/**
 * Converts JSON text to its value, for the rules after it to test. A byte-order mark is ignored.
 *
 * @example
 * v.parseJson().arrayOf(v.intType()).claim('[1, 2]'); // [1, 2]
 * v.parseJson().validate('{a: 1}'); // false
 */
export const parseJson = defineRule({
  create: () => ({
    convert(text: string, reject: Reject): unknown {
      try {
        return JSON.parse(text.trim());
      } catch {
        // The parser's own message quotes the text, which must stay out of issues.
        return reject();
      }
    },
  }),
  accepts: ['string'],
  templates: { default: '{name} must be valid JSON', negative: '{name} must not be valid JSON' },
});
