import { defineRule } from '../../builder/define-rule.js';
import { lacks, textThat } from '../matches.js';
import { explainNotText, notText } from './not-text.js';

/**
 * A string with no space, tab or line break of any script. It may be empty.
 *
 * @example
 * v.noWhitespace().validate('ann_lee'); // true
 * v.noWhitespace().validate('ann lee'); // false
 */
export const noWhitespace = defineRule({
  create: () => ({
    test: lacks(/\s/),
    explain: explainNotText,
    jsonSchema: { type: 'string', pattern: '^\\S*$' },
  }),
  accepts: ['string'],
  templates: {
    default: '{name} must not contain whitespace',
    negative: '{name} must contain whitespace',
    notText,
  },
});

/**
 * A string that neither starts nor ends with whitespace. `trim` removes it instead.
 *
 * @example
 * v.trimmed().validate('Ann Lee'); // true
 * v.trimmed().validate('Ann '); // false
 */
export const trimmed = defineRule({
  create: () => ({
    test: textThat((text) => text.trim() === text),
    explain: explainNotText,
    jsonSchema: { type: 'string', not: { pattern: '^\\s|\\s$' } },
  }),
  accepts: ['string'],
  templates: {
    default: '{name} must not start or end with whitespace',
    negative: '{name} must start or end with whitespace',
    notText,
  },
});
