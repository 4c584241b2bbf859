import { fromLivr } from 'claimcheck/livr';
import { compare, TARGETS } from './ajv.js';

const members = [
  null,
  '',
  ' a ',
  'a',
  '5',
  5,
  1.5,
  true,
  [],
  ['1'],
  [{ b: '1' }],
  {},
  { b: 1, c: 2 },
];
const values = [null, '', 1, [], {}, ...members.flatMap((a) => [{ a }, { a, z: 'a' }])];

test.each([
  [[]],
  ['required'],
  ['not_empty'],
  ['trim'],
  ['positive_integer'],
  [['required', 'string', { max_length: 2 }]],
  [['trim', { one_of: ['a', 5] }]],
  [[{ default: 7 }, 'required', 'integer']],
  [{ equal_to_field: 'z' }],
  [{ or: ['integer', { eq: 'a' }] }],
  [['not_empty_list', { list_of: 'integer' }]],
  [{ nested_object: { b: 'required' } }],
  [{ list_of_objects: { b: 'integer' } }],
  [{ variable_object: ['b', { 1: { b: 'required' } }] }],
])('the chain of the LIVR rule %j agrees with its exports', (rule) => {
  const counts = {};
  for (const target of TARGETS) compare(fromLivr({ a: rule }), target, values, counts);
  expect(counts.loosePasses ?? counts.exactPasses).toBeGreaterThan(0);
});
