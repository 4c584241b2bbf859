import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

rows('strongPassword', v.strongPassword().named('Password'), {
  passes: ['Abcdef1!', 'Пароль 12', 'Abcdef1€'],
  fails: [null, undefined, ['Abcdef1!']],
  says: [
    ['Abcde1!', 'Password must have at least 8 characters'],
    ['Ab1😀😀😀😀', 'Password must have at least 8 characters'],
    ['ABCDEF1!', 'Password must have at least 1 lower-case letter'],
    ['Abcdéf12', 'Password must have at least 1 symbol'],
    ['abcdefg!', 'Password must have at least 1 capital letter and 1 digit'],
    [12345678, 'Password must be text'],
  ],
  saysUnderNot: [['Abcdef1!', 'Password must not be a strong password']],
});

rows(
  'strongPassword with options',
  v.strongPassword({ minLength: 4, minNumbers: 2, minSymbols: 0, minUppercase: undefined }),
  { passes: ['Ab12'], says: [['Ab1', '"Ab1" must have at least 4 characters and 2 digits']] },
);

test('strongPassword lists what is missing in its params', () => {
  const { issues } = v.strongPassword().report('abcdefg1');
  expect(issues[0].params.missing).toEqual(['minUppercase', 'minSymbols']);
});

mistakes('strongPassword', [
  [() => v.strongPassword(12), 'must be an object'],
  [() => v.strongPassword({ length: 12 }), 'no option "length"'],
  [() => v.strongPassword({ minSymbols: -1 }), 'minSymbols must be a whole number'],
]);
