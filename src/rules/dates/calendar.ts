import { DAY, readInstant } from '../instant.js';
import { momentSource, toPattern } from './format.js';
import { toIso } from './to-iso.js';

export const DATE_KINDS = ['date', 'string'] as const;

/** What the rules on a `Date` or an ISO string say of anything else. */
export const notDateTemplate = '{name} must be a valid date, such as 2025-12-31';

export function startOfDay(time: number): number {
  return Math.floor(time / DAY) * DAY;
}

/**
 * Reads the day that a `Date` has in UTC or that text names, whatever its offset, as a midnight in
 * UTC. Text is an ISO string unless a format is given.
 */
export function dayReader(format?: string): (value: unknown) => Date | undefined {
  const pattern = format === undefined ? undefined : toPattern(momentSource(format));
  return (value) => {
    const moment = pattern && typeof value === 'string' ? toIso(value, pattern) : value;
    const instant = readInstant(moment);
    if (instant === undefined) return undefined;
    return new Date(typeof moment === 'string' ? moment.slice(0, 10) : startOfDay(instant.first));
  };
}

/** Whole months, negative if `to` is the earlier. From January 31, the first is over on March 1. */
export function monthsBetween(from: Date, to: Date): number {
  if (to < from) return 0 - monthsBetween(to, from);
  const month = (date: Date): number => date.getUTCFullYear() * 12 + date.getUTCMonth();
  const rest = (date: Date): number => date.getUTCDate() * DAY + (+date - startOfDay(+date));
  return month(to) - month(from) - (rest(to) < rest(from) ? 1 : 0);
}
