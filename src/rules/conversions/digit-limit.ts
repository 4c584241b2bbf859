/** Converting between a bigint and its digits takes more than linear time. */
export const MOST_DIGITS = 10_000;

export const digitLimitTemplate = '{name} must not have more than {maxDigits} digits';
