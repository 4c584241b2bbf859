/** Values that JavaScript would coerce to a number, or that only look like one. */
export const NOT_NUMERIC = [
  null,
  undefined,
  true,
  [2],
  new Date(2),
  Symbol('2'),
  NaN,
  '',
  ' 2',
  '2\n',
  '0x2',
  '٢',
];
