import { inspect } from 'node:util';
import { NestedValidationException, v, ValidationException } from 'claimcheck';
import { spawnModule } from '../support/process';
import { outcome, thrownBy } from '../support/rows';

const order = v.shape({
  customer: v.shape({ name: v.stringType().length(2, 50), email: v.email() }),
  lines: v.arrayOf(v.shape({ sku: v.alnum().length(8, 8), quantity: v.intType().min(1) })),
});
const customer = { name: 'Ann', email: 'ann@example.org' };
const card = v.shape({ card: v.creditCard(), expiry: v.date('MM/YY') });

test.each([
  [
    'a nested order',
    order,
    {
      customer: { name: 'A', email: 'x' },
      lines: [
        { sku: 'ABCD1234', quantity: 1 },
        { sku: 'A1', quantity: 0 },
      ],
    },
    '- All of the required rules must pass for the object',
    '  - All of the required rules must pass for customer',
    '    - customer.name must have a length between 2 and 50',
    '    - customer.email must be a valid email address',
    '  - All of the required rules must pass for lines.1',
    '    - lines.1.sku must have a length of 8',
    '    - lines.1.quantity must be at least 1',
  ],
  [
    'one deep failure, with no heading',
    order,
    { customer, lines: [{ sku: 'ABCD1234' }] },
    '- lines.0.quantity is required',
  ],
  [
    'a union of formats',
    v.shape({ contact: v.anyOf(v.email(), v.url()) }),
    { contact: 'x' },
    '- contact must be a valid email address or a URL that starts with http:// or https://',
  ],
  [
    'a union of which one branch fits',
    v.shape({ id: v.anyOf(v.intType(), v.uuid()) }),
    { id: 'x' },
    '- id must be a UUID',
  ],
  [
    'a union of shapes',
    v.anyOf(card, v.shape({ iban: v.iban() })).named('The payment'),
    { card: '1' },
    '- The payment must match at least one of the alternatives',
    '  - All of these',
    '    - card must be a valid card number',
    '    - expiry is required',
    '  - iban is required',
  ],
  [
    'a oneOf of which none passed',
    v.oneOf(v.multiple(3), v.multiple(5)),
    7,
    '- 7 must be a multiple of 3 or a multiple of 5: exactly one of these must hold, but none does',
  ],
  [
    'a oneOf of which several passed',
    v.oneOf(v.multiple(3), v.multiple(5)),
    15,
    '- 15 must match exactly one of the alternatives, but matches several',
  ],
  [
    'a negated group',
    v.shape({ pin: v.not(v.digit().length(4, 4)) }),
    { pin: '1234' },
    '- pin must not consist only of digits (0-9) or must not have a length of 4',
  ],
  [
    'a negated union',
    v.not(v.anyOf(v.email(), v.in(['admin', 'root']))),
    'root',
    '- "root" must not be "admin" or "root"',
  ],
  [
    'noneOf',
    v.noneOf(v.contains('a'), v.contains('b'), v.contains('c')),
    'ab',
    '- All of the required rules must pass for "ab"',
    '  - "ab" must not contain "a"',
    '  - "ab" must not contain "b"',
  ],
  ['two negations', v.not(v.not(v.email())), 'c', '- "c" must be a valid email address'],
  ['a negated negative rule', v.not(v.noWhitespace()), 'c', '- "c" must contain whitespace'],
  [
    'a branch',
    v.shape({
      country: v.countryCode(),
      zip: v.when(v.sibling('country', v.equals('US')), v.postalCode('US'), v.maxLength(10)),
    }),
    { country: 'US', zip: 'x' },
    '- zip must be a valid postal code for US',
  ],
  [
    'rules that say the same',
    v.shape({ a: v.stringType().noWhitespace().lowercase() }),
    { a: 5 },
    '- a must be text',
  ],
  [
    'a form',
    v
      .form({
        first_name: v.trim().notEmpty(),
        birthDate: v.toDate(),
        terms: v.toBoolean().trueVal().message('Please accept the terms'),
      })
      .named('the form'),
    new URLSearchParams('first_name=+&birthDate=03/04/2025'),
    '- All of the required rules must pass for the form',
    '  - First name must not be empty',
    '  - Birth date could have either the day or the month first: write it like 2025-12-31',
    '  - Please accept the terms',
  ],
])('the tree of %s', (_, chain, value, ...lines) => {
  expect(outcome(chain, value).getFullMessage()).toBe(lines.join('\n'));
});

describe('the exception of the screen name', () => {
  const name = '"really messed up screen#name"';
  const chain = v.alnum().noWhitespace().length(1, 15);
  const thrown = thrownBy(() => chain.claim(JSON.parse(name)));
  const messages = {
    alnum: [`${name} must contain only letters (a-z) and digits (0-9)`],
    noWhitespace: [`${name} must not contain whitespace`],
    length: [`${name} must have a length between 1 and 15`],
  };

  test('has the tree as its message', () => {
    const tree = [
      `- All of the required rules must pass for ${name}`,
      ...Object.values(messages),
    ].join('\n  - ');
    expect([thrown.message, thrown.getFullMessage()]).toEqual([tree, tree]);
    expect(thrown.getMessages()).toEqual(messages);
    expect(thrown.getChildren().map(({ id }) => id)).toEqual(Object.keys(messages));
  });

  test('is a ValidationException for its first issue', () => {
    expect(thrown).toBeInstanceOf(ValidationException);
    expect([thrown.name, thrown.id, thrown.path]).toEqual([
      'NestedValidationException',
      'alnum',
      [],
    ]);
    expect(thrown.issues[2]).toStrictEqual({
      id: 'length',
      path: [],
      message: messages.length[0],
      params: { min: 1, max: 15 },
    });
  });

  test('check throws only the first', () => {
    const first = thrownBy(() => chain.check(JSON.parse(name)));
    expect([first.message, first.issues.length]).toEqual([messages.alnum[0], 1]);
    expect(first).not.toBeInstanceOf(NestedValidationException);
  });
});

test('getChildren walks the tree, and messages under one key add up', () => {
  const report = order.report({ customer: {}, lines: [{ sku: '-', quantity: 1 }] });
  const walk = (node) => node.getChildren().map((child) => [child.path.join('.'), ...walk(child)]);
  expect(walk(report)).toEqual([
    ['customer', ['customer.name'], ['customer.email']],
    ['lines.0.sku', ['lines.0.sku'], ['lines.0.sku']],
  ]);
  expect(report.getMessages()['lines.0.sku']).toHaveLength(2);
});

test('issues survive JSON, with a bigint and a date as text', () => {
  const { issues } = v
    .shape({ n: v.min(5n), on: v.max(new Date(0)) })
    .report({ n: 1, on: new Date(1) });
  expect(issues.map(({ params }) => params)).toEqual([
    { min: '5' },
    { max: '1970-01-01T00:00:00.000Z' },
  ]);
  expect(JSON.parse(JSON.stringify(issues))).toEqual(issues);
});

test.each([
  'chain.claim({})',
  'chain.check({})',
  'await chain.callbackAsync(async () => true).claimAsync({})',
])('uncaught, %s prints its message and a stack that starts at the caller', (call) => {
  const { stderr } = spawnModule({
    source: `import { v } from 'claimcheck';
        const chain = v.shape({ a: v.intType() });
        for (let run = 0; run < 200; run++) chain.claim({ a: 1 });
        async function caller() { return ${call}; }
        await caller();`,
  });
  expect(stderr).toMatch(/ValidationException: (?:- )?a is required\n {4}at caller \(/);
  expect(stderr).not.toMatch(/issues|params/);
});

describe('a password in a failed shape', () => {
  const secret = 'hunter2 s3cret';
  const password = v.minLength(20).noWhitespace().strongPassword();
  test.each([
    [
      'a field',
      v.shape({
        password,
        confirm: v.not(v.equals(v.ref('password'))),
        other: v.anyOf(v.email(), v.uuid()),
      }),
    ],
    [
      'a sensitive field whose template asks for it',
      v.shape({ password: password.templated('{input}').sensitive() }),
    ],
    [
      'a sensitive shape',
      v.shape({ password: password.message(({ input }) => `${input}`) }).sensitive(),
    ],
    [
      'an operand',
      v.shape({
        password: v.noneOf(v.equals(secret), v.in([secret]), v.startsWith(secret)).sensitive(),
      }),
    ],
    [
      'a sensitive root',
      v
        .transform(({ password }) => password)
        .minLength(20)
        .email()
        .sensitive(),
    ],
  ])('appears nowhere, as %s', (_, chain) => {
    const input = { password: secret, confirm: secret, other: secret };
    for (const result of [
      outcome(chain, input),
      thrownBy(() => chain.claim(input)),
      thrownBy(() => chain.check(input)),
    ]) {
      const forms = [
        JSON.stringify(result),
        inspect(result, { depth: null, showHidden: true, getters: true }),
      ];
      expect(
        [
          ...forms,
          result.getFullMessage?.(),
          inspect(result.getChildren?.(), { depth: null }),
        ].join(),
      ).not.toMatch(/hunter2|s3cret/);
    }
  });
});

test.each([
  ['{name}', '"{name}"'],
  ['$& $1 $$', '"$& $1 $$"'],
  ['a\nb', '"a\\nb"'],
  ['\x1b[31m"', '"\\u001b[31m\\""'],
  ['\u202e\ud800', '"\\u202e\\ud800"'],
  ['x'.repeat(1e6), `"${'x'.repeat(60)}…"`],
  ['😀'.repeat(61), `"${'😀'.repeat(60)}…"`],
])('odd text %# gives one short, faithful line', (value, shown) => {
  expect(v.intType().report(value).getFullMessage()).toBe(`- ${shown} must be a whole number`);
  expect(v.intType().named('N').message('{name}: {input}').report(value).issues[0].message).toBe(
    `N: ${shown}`,
  );
  const asKey = v
    .each(v.intType())
    .report({ [value]: 'a' })
    .getFullMessage();
  expect(asKey).toBe(`- ${shown.slice(1, -1).replace('\\"', '"')} must be a whole number`);
});
