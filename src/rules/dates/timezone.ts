import { defineRule } from '../../builder/define-rule.js';
import { textThat } from '../matches.js';

/** Newer engines also take offsets, such as +01:00, which are no names. */
const NAME = /^[a-z][\w+/-]{1,39}$/i;
/** Intl knows names that IANA does not, such as BST, by which it means Bangladesh. */
const NOT_IANA = /^(?:SystemV\/|(?!CET|EET|EST|GMT|HST|MET|MST|UCT|WET)[a-z]{2}T$)/i;

/** Asking Intl is slow. Only its few hundred names get in here. */
let known: Set<string> | undefined;

function isTimeZone(name: string): boolean {
  if (!NAME.test(name) || NOT_IANA.test(name)) return false;
  const timeZone = name.toLowerCase();
  if (known?.has(timeZone) === true) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
  (known ??= new Set()).add(timeZone);
  return true;
}

/**
 * The name of a time zone in the IANA database that the runtime has, in any case. Older names pass
 * too; offsets, and abbreviations such as `PST` that the database lacks, do not.
 *
 * @example
 * v.timezone().validate('Europe/Berlin'); // true
 * v.timezone().validate('+01:00'); // false
 */
export const timezone = defineRule({
  create: () => ({ test: textThat(isTimeZone), looseJsonSchema: { type: 'string' } }),
  accepts: ['string'],
  templates: {
    default: '{name} must be a time zone, such as Europe/Berlin',
    negative: '{name} must not be a time zone',
  },
});
