import { fromLivr, livrErrors } from 'claimcheck/livr';
import fc from 'fast-check';
import LIVR from 'livr';
import extraRules from 'livr-extra-rules';
import { heat } from '../support/rows.js';
import { seeded } from '../support/seeded.js';

// The differences that docs/rules-as-data.md lists are kept out of the cases, and tested by example.

LIVR.Validator.registerDefaultRules({
  ...extraRules,
  // The reference notes an item with an unknown selector, but drops it silently unless another fails
  // too. So a last item that surely fails is put in, and taken out again.
  list_of_different_objects(selector, documents, ...rest) {
    const original = LIVR.rules.list_of_different_objects(
      selector,
      { ...documents, last: { x: 'required' } },
      ...rest,
    );
    return (list, params, output) => {
      const errors = Array.isArray(list)
        ? original([...list, { [selector]: 'last' }]).slice(0, -1)
        : [];
      return errors.some(Boolean) ? errors : original(list, params, output);
    };
  },
});

const FORMATS = {
  email: ['ann.lee@mail.example.org', '"a..b c"@x-y.io', 'a@[10.0.0.1]', 'é+1@a.bc'],
  url: [
    'http://a-b.example.com:80/x?y#z',
    'HTTPS://u:p@223.09.255.254.',
    'http://localhost',
    'http://я.рф/@a.bc',
  ],
  ipv4: ['192.168.0.255', '0.10.249.99'],
  credit_card: ['4111111111111111', '378282246310005', '30569309025904'],
  mongo_id: ['507f1f77bcf86cd79943901F'],
  md5: ['9e107d9d372bb6826bd81d3542a419D6'],
  uuid: [
    '9b2f6c1e-7a44-4d0b-9c55-0e1f2a3b4c5d',
    '9B2F6C1E-7A44-3D0B-1C55-0E1F2A3B4C5D',
    '9b2f6c1e-7a44-5d0b-bc55-0e1f2a3b4c5d',
  ],
  base64: ['YWJj', 'YWI=', 'YQ==', 'YWJj+/8'],
  iso_date: [
    '2024-02-29',
    '2020-01-15',
    '2020-01-15T23:30-02:00',
    '2019-12-31T01:02:03.4567Z',
    '2999-01-01',
  ],
  decimal: ['-12.50', '1e3', '0x1f'],
};
const VALUES = [
  ...[
    '',
    ' ',
    null,
    true,
    false,
    0,
    1,
    2,
    -3,
    2.5,
    12,
    1e21,
    '0',
    '1',
    '2',
    ' 2 ',
    '1.0',
    'true',
    'Infinity',
  ],
  ...['a', 'b', 'Ab', ' ab ', 'a-c]^\\', 'abcdef', '😀', 4111111111111111],
];
const KEYS = ['a', 'b', 'c'];

const pick = (...values) => fc.constantFrom(...values);
const rule = (name, args) => args.map((value) => ({ [name]: value }));
const size = fc.nat(4);
const range = fc.tuple(size, size).map((pair) => pair.sort());
const allowed = pick('a', 'b', 1, '2', true, 2.5);
const day = pick(undefined, '2020-01-15', '2020-01-15T12:00+01:00', 'current');

const formatRule = fc.oneof(
  pick(...Object.keys(FORMATS)),
  rule('uuid', pick('v1', 'v2', 'v3', 'v4', 'v5')),
  fc.constant({ base64: 'relaxed' }),
  rule('iso_date', fc.record({ min: day, max: day, format: pick('date', 'datetime') })),
);
const plainRule = fc.oneof(
  {
    weight: 4,
    arbitrary: pick(
      'required',
      'not_empty',
      'string',
      'trim',
      'to_lc',
      'toUc',
      'not_empty_list',
      'any_object',
    ),
  },
  {
    weight: 3,
    arbitrary: pick(
      'integer',
      'positiveInteger',
      'positive_decimal',
      'boolean',
      'list_items_unique',
    ),
  },
  formatRule,
  fc
    .tuple(
      pick('min_length', 'maxLength', 'length_equal', 'min_number', 'max_number', 'list_length'),
      pick(0, 1, 2, '3'),
    )
    .map(([name, n]) => ({ [name]: n })),
  fc
    .tuple(pick('length_between', 'number_between', 'list_length'), range)
    .map(([name, pair]) => ({ [name]: pair })),
  fc.oneof(
    rule('eq', allowed),
    rule('is', allowed),
    rule('has_methods', pick('concat', ['valueOf', 'map'])),
  ),
  rule(
    'one_of',
    fc.array(allowed, { minLength: 1 }).chain((list) => pick(list, [list])),
  ),
  rule('like', pick('^a', ['^AB$', 'i'], '\\d')),
  fc.oneof(
    rule('remove', pick('a-c', ' ', '^]\\', '')),
    rule('leave_only', pick('a-c', '12', '^\\', '')),
  ),
  rule('default', pick(1, 'a', [[]], [{ a: 1 }], [null])),
);
const siblingRule = fc.oneof(
  rule('equal_to_field', pick('other')),
  rule('required_if', pick({ other: 1 }, { other: 'a' }, { other: true }, { 'deep/1': 'a' })),
);

function documents(leaf) {
  const few = (item) => fc.oneof(item, fc.array(item, { maxLength: 3, size: 'max' }));
  return fc.letrec((tie) => ({
    rule: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'rule' },
      leaf,
      leaf,
      fc.oneof(
        rule('nested_object', tie('document')),
        rule('list_of_objects', tie('document')),
        rule('list_of', few(tie('rule'))),
        rule('or', fc.array(few(tie('rule')), { minLength: 1, maxLength: 3 })),
        rule('variable_object', tie('variants')),
        rule('list_of_different_objects', tie('variants')),
      ),
    ),
    variants: fc.tuple(fc.constant('other'), fc.record({ a: tie('document'), 1: tie('document') })),
    rules: few(tie('rule')),
    document: fc.dictionary(
      pick(...KEYS),
      few(fc.oneof({ weight: 6, arbitrary: tie('rule') }, siblingRule)),
      { minKeys: 1, maxKeys: 2 },
    ),
  }));
}

const scalar = fc.oneof(pick(...VALUES), pick(...VALUES), pick(...Object.values(FORMATS).flat()));
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    tie('object'),
    fc.array(
      fc.oneof(
        scalar.filter((x) => x !== null),
        tie('object'),
      ),
      { maxLength: 3 },
    ),
  ),
  object: fc.record(
    {
      a: tie('value'),
      b: tie('value'),
      c: scalar,
      other: pick('a', 1, '1', ' a', '', 0, true, null),
      deep: pick(['b', 'a'], {}),
    },
    { requiredKeys: [] },
  ),
}));

const json = (value) => JSON.parse(JSON.stringify(value));

function byReference(rules, input, { aliases = [], autoTrim = false } = {}) {
  const validator = new LIVR.Validator(rules, { autoTrim });
  for (const alias of aliases) validator.registerAliasedRule(alias);
  const output = validator.validate(input);
  return { output: output || undefined, errors: validator.getErrors() };
}

function byChain(chain, input) {
  const report = chain.report(input);
  expect(chain.validate(input)).toBe(report.valid);
  return { output: report.value, errors: livrErrors(report) };
}

test('random documents give the same outputs and error codes, in both tiers', () => {
  const inAliases = documents(plainRule).rules;
  const alias = (name) =>
    fc.record({ name: pick(name), rules: inAliases, error: pick(undefined, 'OWN') });
  const options = fc.record({
    aliases: fc.tuple(alias('first'), alias('second')),
    autoTrim: fc.boolean(),
  });
  const { document } = documents(
    fc.oneof({ weight: 8, arbitrary: plainRule }, pick('first', 'second')),
  );
  const inputs = fc.array(object, { minLength: 8, maxLength: 8 });
  const codes = new Set();
  let passes = 0;

  fc.assert(
    fc.property(fc.tuple(document, options, inputs).map(json), ([rules, options, inputs]) => {
      const chain = fromLivr(rules, options);
      const expected = inputs.map((input) => byReference(rules, input, options));
      expect(inputs.map((input) => byChain(chain, input))).toEqual(expected);
      heat(chain, null);
      expect(inputs.map((input) => byChain(chain, input))).toEqual(expected);
      for (const { errors } of expected) {
        if (errors === null) passes++;
        for (const code of JSON.stringify(errors).match(/[A-Z][A-Z_\d]+/g) ?? []) codes.add(code);
      }
    }),
    seeded(400),
  );
  // The cases are worth something only if they reach both verdicts and most of the codes.
  expect(passes).toBeGreaterThan(400);
  expect(codes.size).toBeGreaterThan(24);
});

test.each(Object.entries(FORMATS))(
  '%s agrees on its samples with a few characters changed',
  (name, samples) => {
    const variants = {
      uuid: ['v1', 'v3', 'v4', 'v5'],
      base64: ['relaxed'],
      iso_date: [{ format: 'datetime', min: '2020-01-15', max: '2024-02-29' }],
    };
    const rules = { ...[name, ...(variants[name] ?? []).map((arg) => ({ [name]: arg }))] };
    const chain = fromLivr(rules);
    const edit = fc.tuple(fc.nat(40), fc.nat(2), pick('', ...'012569aFzT.-_@:/"[]=+ \n\u3000é'));
    fc.assert(
      fc.property(pick(...samples), fc.array(edit, { maxLength: 3 }), (sample, edits) => {
        const text = edits.reduce((text, [at, cut, put]) => {
          const start = at % (text.length + 1);
          return text.slice(0, start) + put + text.slice(start + cut);
        }, sample);
        const input = Object.fromEntries(Object.keys(rules).map((key) => [key, text]));
        expect(byChain(chain, input)).toEqual(byReference(rules, input));
      }),
      seeded(300),
    );
  },
);
