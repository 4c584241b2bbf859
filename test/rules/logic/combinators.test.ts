import { v } from 'claimcheck';
import { mistakes, outcome, rows } from '../../support/rows';

const [int, text] = [v.intType(), v.stringType()];

rows('allOf', v.allOf(v.trim(), v.toInt(), v.min(5)), { gives: [[' 7 ', 7]], fails: ['4', 'a'] });

rows('anyOf', v.anyOf(int.min(1), text.trim()), {
  gives: [
    [1, 1],
    [' a', 'a'],
  ],
  says: [
    [0, '0 must be at least 1'],
    [null, 'null must be a whole number or text'],
  ],
});

rows('oneOf', v.oneOf(int, v.min(10)), {
  passes: [5, 10.5],
  says: [[15, '15 must match exactly one of the alternatives, but matches several']],
  fails: [0.5, 'a'],
});

rows('noneOf', v.noneOf(int, v.min(10)), {
  passes: [0.5, 'a'],
  says: [[15, '15 must not be a whole number', '15 must be less than 10']],
});

rows('when', v.when(int, v.min(1), text.trim()), {
  gives: [
    [1, 1],
    [' a', 'a'],
  ],
  fails: [0, null],
});

rows('when without else', v.when(int, v.min(1)), {
  passes: [1],
  says: [['a', '"a" must meet the condition']],
});

rows('given', v.given(int, v.min(1)), { passes: [1, 'a', undefined], fails: [0] });

rows('a condition changes no value', v.when(v.toInt(), text), { gives: [['1', '1']] });
rows('not changes no value', v.not(v.not(v.toInt())), { gives: [['1', '1']], fails: ['a'] });
rows('alwaysValid', v.alwaysValid(), { passes: [undefined, {}] });
rows('alwaysInvalid', v.alwaysInvalid(), { says: [[1, '1 is not allowed']] });

test('not puts its name before the id', () => {
  expect(outcome(v.not(v.email()), 'a@example.org').issues).toMatchObject([{ id: 'not.email' }]);
});

test('a union with several fitting branches is one issue with theirs as children', () => {
  const { issues } = outcome(v.anyOf(v.email(), v.uuid()), 'x');
  expect(issues).toMatchObject([{ id: 'anyOf', children: [{ id: 'email' }, { id: 'uuid' }] }]);
});

test.each(['AllOf', 'AnyOf', 'OneOf', 'NoneOf', 'When', 'Not', 'Optional', 'Nullable'])(
  '%s is its lower-case twin',
  (name) => {
    const args = name === 'When' ? [int, int] : [int];
    const twin = v[name[0].toLowerCase() + name.slice(1)](...args);
    for (const value of [1, 'a', null])
      expect(v[name](...args).report(value)).toEqual(twin.report(value));
  },
);

mistakes('logic', [
  [() => v.anyOf(), 'at least one chain'],
  [() => v.allOf(int, 'text'), 'argument 2 must be a chain'],
  [() => v.not(v.email), 'a rule must be called'],
  [() => v.not(int, text), 'noneOf'],
  [() => v.not(v), 'must be a chain'],
  [() => v.when(int), 'argument 2'],
  [() => v.optional(undefined), 'must be a chain'],
  [() => v.lazy(int), 'function'],
  [() => v.callback('isValid'), 'function'],
]);
