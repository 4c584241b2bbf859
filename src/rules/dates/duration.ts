import { defineRule } from '../../builder/define-rule.js';
import { matches } from '../matches.js';

// RFC 3339, appendix A: weeks stand alone, and no unit is skipped between two others.
const DURATION =
  /^P(?:\d+W|(?!$)(?!\d+Y\d+D)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?!\d+H\d+S)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/;

/**
 * A duration as in RFC 3339: whole numbers, with no unit skipped between two others.
 *
 * @example
 * v.duration().validate('P1DT12H'); // true
 * v.duration().validate('PT0.5S'); // false
 */
export const duration = defineRule({
  create: () => ({ test: matches(DURATION), jsonSchema: { type: 'string', format: 'duration' } }),
  accepts: ['string'],
  templates: {
    default: '{name} must be a duration, such as P3D or PT1H30M',
    negative: '{name} must not be a duration',
  },
});
