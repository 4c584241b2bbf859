import { v } from 'claimcheck';
import { messages, outcome } from '../support/rows';

const only = (key, value) => Object.fromEntries([[key, value]]);

describe.each(['__proto__', 'constructor', 'toString'])('the key %s', (key) => {
  const input = only(key, { admin: true });

  test('is missing unless it is an own key', () => {
    expect(messages(v.shape(only(key, v.required())), {})).toEqual([`${key} is required`]);
    expect(outcome(v.attribute(key), {}).valid).toBe(false);
    expect(Object.keys(outcome(v.shape(only(key, v.optional(v.intType()))), {}).value)).toEqual([]);
  });

  test.each([
    ['a field', v.shape(only(key, v.objectType()))],
    ['a kept key', v.shape({}, { unknownKeys: 'keep' })],
    ['a key of shapes that meet', v.shape({}).lazy(() => v.shape(only(key, v.objectType())))],
    ['a key of a record', v.record(v.stringType(), v.objectType())],
    ['a key under each', v.each(v.objectType())],
    ['a converted key', v.key(key, v.shape({ admin: v.boolType() }))],
  ])('is copied like any other as %s', (_, chain) => {
    outcome(chain, input);
    for (const value of [chain.claim(input), chain.claim(input, { compile: false })]) {
      expect(Object.entries(value)).toEqual([[key, { admin: true }]]);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    }
  });

  test('names no arm of a variant, unless it is one', () => {
    expect(outcome(v.variant('kind', { a: v.shape({}) }), { kind: key }).valid).toBe(false);
    expect(outcome(v.variant('kind', only(key, v.shape({}))), { kind: key }).valid).toBe(true);
    expect(outcome(v.variant(key, { a: v.shape({}) }), only(key, 'a')).valid).toBe(true);
  });

  test('is an ordinary key of getMessages, templates and labels', () => {
    const chain = v.each(v.intType());
    const under = (options) => Object.entries(chain.report(input, options).getMessages());
    const stock = [[key, [`${key} must be a whole number`]]];
    expect(under()).toEqual(stock);
    expect(under({ labels: {}, templates: { fields: {}, rules: {} } })).toEqual(stock);
    expect(under({ labels: only(key, 'It'), templates: { fields: only(key, '{name}!') } })).toEqual(
      [[key, ['It!']]],
    );
  });
});

describe('generated code', () => {
  test.each([
    '"',
    "'",
    '\\',
    '`',
    '${x}',
    '\u2028',
    '\n',
    '*/',
    '</script>',
    '"]; throw 1; //',
    '\ud800',
    '',
  ])('takes %j as a key, an argument and a template', (odd) => {
    const word = `a${odd}`;
    const chain = v.shape({
      [odd]: v.equals(word).in([word]).message(word).code(word),
      tagged: v.variant(odd, { [odd]: v.shape({}) }),
      filled: v.stringType().default(word),
    });
    const tagged = { [odd]: odd };
    expect(outcome(chain, { [odd]: word, tagged }).value).toEqual({
      [odd]: word,
      tagged,
      filled: word,
    });
    expect(outcome(chain, { [odd]: 1, tagged }).issues[1]).toMatchObject({
      path: [odd],
      message: word,
      code: word,
    });
  });

  const upTo = (count) => Array.from({ length: count }, (_, at) => at);

  test('serves a shape of 5,000 fields', () => {
    const chain = v.shape(
      Object.fromEntries(upTo(5000).map((at) => [`f${at}`, v.intType().min(at)])),
    );
    const input = Object.fromEntries(upTo(5000).map((at) => [`f${at}`, at]));
    expect(outcome(chain, input).value).toEqual(input);
    expect(messages(chain, { ...input, f4999: 0 })).toEqual(['f4999 must be at least 4,999']);
  }, 60_000);

  test('serves a chain of 5,000 rules', () => {
    const chain = upTo(5000).reduce((longer, at) => longer.min(at), v.toInt());
    expect(outcome(chain, '4999').value).toBe(4999);
    expect(messages(chain, 4998)).toEqual(['4998 must be at least 4,999']);
  }, 60_000);
});
