import { defineRule } from '../../builder/define-rule.js';
import { DATE_KINDS, dayReader } from './calendar.js';

const FEBRUARY = 1;

/**
 * February 29, as a `Date` (in UTC), an ISO string, or text in the given format of `date`'s tokens.
 *
 * @example
 * v.leapDate().validate('2024-02-29'); // true
 * v.leapDate('DD.MM.YYYY').validate('28.02.2024'); // false
 */
export const leapDate = defineRule({
  create: (format?: string) => {
    const readDay = dayReader(format);
    return {
      test(value: unknown): value is Date | string {
        const day = readDay(value);
        return day?.getUTCMonth() === FEBRUARY && day.getUTCDate() === 29;
      },
    };
  },
  accepts: DATE_KINDS,
  templates: {
    default: '{name} must be February 29 of a leap year',
    negative: '{name} must not be February 29',
  },
});

/**
 * A leap year of the Gregorian calendar, as an integer or its digits, or a `Date` or an ISO string
 * in one.
 *
 * @example
 * v.leapYear().validate(2024); // true
 * v.leapYear().validate('2100-06-01'); // false
 */
export const leapYear = defineRule({
  create: () => {
    const readDay = dayReader();
    return {
      test(value: unknown): value is number | bigint | string | Date {
        const year = isYear(value) ? Number(value) : readDay(value)?.getUTCFullYear();
        if (year === undefined || !Number.isSafeInteger(year)) return false;
        return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
      },
    };
  },
  accepts: ['number', 'bigint', 'string', 'date'],
  templates: {
    default: '{name} must be a leap year or a date in one',
    negative: '{name} must not be a leap year or a date in one',
  },
});

function isYear(value: unknown): boolean {
  if (typeof value === 'string') return /^[+-]?\d{1,6}$/.test(value);
  return typeof value === 'number' || typeof value === 'bigint';
}
