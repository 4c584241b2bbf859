import { defineRule, v as standard } from 'claimcheck';
import fc from 'fast-check';

// A recipe is `[rule, ...arguments]` or a list of those: plain data, so that a failure prints as
// something that can be pasted into a test.

const templates = { default: '{name} must be odd-sized', negative: '{name} must not be odd-sized' };
const v = standard.with({
  oddSized: defineRule({ create: () => ({ test: (x) => x?.length % 2 === 1 }), templates }),
  alias: defineRule({ create: (chain) => ({ chain }), templates }),
  small: defineRule({
    create: () => ({ test: (x) => x !== 1, refuses: (x) => x === 'abcdef' }),
    templates: { ...templates, tooLarge: '{name} is too large' },
  }),
});

const KEYS = ['a', 'b', 'c'];
const key = fc.constantFrom(...KEYS);
const scalar = fc.constantFrom(
  ...[undefined, null, true, false, 0, 1, 2, 7, -1, 1.5, NaN],
  ...['', ' ', 'a', 'ab', 'x', 'abcdef', '1', ' 2 ', '7', 'a b', '😀😀'],
);

export const values = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small', maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    { weight: 3, arbitrary: fc.dictionary(fc.constantFrom(...KEYS, 'z'), tie('value')) },
  ),
})).value;

const FUNCTIONS = {
  truthy: (x) => Boolean(x),
  worded: (x) => typeof x === 'object' || 'No object',
  blaming: (x) => (x?.a === 1 ? [{ path: 'a', message: 'One' }, { message: 'Whole' }] : []),
  wrapped: (x) => ({ a: x }),
  sized: (x) => x?.length,
};

const plainStep = fc.constantFrom(
  ...['stringType', 'intType', 'numberType', 'boolType', 'nullType', 'objectType', 'arrayType'].map(
    (name) => [name],
  ),
  ...['alnum', 'required', 'notEmpty', 'alwaysValid', 'alwaysInvalid', 'oddSized', 'unique'].map(
    (name) => [name],
  ),
  ...['trim', 'toInt', 'toText', 'optional', 'nullable', 'undefinable'].map((name) => [name]),
  ['length', 1, 2],
  ['maxLength', 1],
  ['min', 1],
  ['between', 0, 2],
  ['equals', 1],
  ['in', ['a', 1, null]],
  ['default', 1],
  ['default', { a: 1 }],
  ['callback', { fn: 'truthy' }],
  ['callback', { fn: 'worded' }],
  ['callback', { fn: 'blaming' }],
  ['transform', { fn: 'wrapped' }],
  ['transform', { fn: 'sized' }],
  ['named', 'Label'],
  ['sensitive'],
  ['templated', '{name} is wrong'],
);

const referringStep = fc.oneof(
  fc.tuple(fc.constantFrom('equals', 'min'), fc.record({ ref: key })),
  fc.tuple(fc.constant('requiredIf'), key, fc.constantFrom(1, 'a')),
);

const followingStep = fc.constantFrom(['bail'], ['message', 'Mend {name}'], ['code', 'E1']);

const named = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(' ')), ...args);

function chains(depth, inShape, leaves) {
  const steps = [{ weight: 6, arbitrary: leaves }];
  if (inShape) steps.push({ weight: 2, arbitrary: referringStep });
  if (depth > 0) {
    const part = chains(depth - 1, inShape, leaves);
    const field = inShape ? part : chains(depth - 1, true, leaves);
    const loose = fc.constant({ chain: [['alwaysValid']] });
    const fields = fc.record({
      fields: fc.record({ a: field, b: fc.oneof(loose, field), c: loose }),
    });
    const plainPart = inShape ? chains(depth - 1, false, leaves) : part;
    const few = fc.record({ fields: fc.dictionary(key, plainPart, { maxKeys: 2 }) });
    const unknownKeys = fc.record({ unknownKeys: fc.constantFrom('strip', 'keep', 'reject') });
    steps.push(
      {
        weight: 3,
        arbitrary: named('allOf anyOf oneOf noneOf given when cycle record', part, part),
      },
      { weight: 3, arbitrary: named('not optional nullable warn arrayOf each lazy alias', part) },
      { weight: 1, arbitrary: named('when', part, part, part) },
      { weight: 4, arbitrary: named('shape', fc.oneof(fields, few), unknownKeys) },
      { weight: 1, arbitrary: named('key', key, part, fc.boolean()) },
      { weight: 1, arbitrary: named('tuple', fc.tuple(part), fc.option(part, { nil: undefined })) },
      {
        weight: 1,
        arbitrary: named('variant', key, fc.record({ fields: fc.record({ x: part, 1: part }) })),
      },
    );
    if (inShape) steps.push({ weight: 1, arbitrary: named('sibling', key, plainPart) });
  }
  const step = fc.oneof(...steps);
  const rest = fc.array(fc.oneof({ weight: 5, arbitrary: step }, followingStep), {
    maxLength: 2,
    size: 'xsmall',
  });
  return fc.tuple(step, rest).map(([first, others]) => ({ chain: [first, ...others] }));
}

export const recipes = chains(3, false, plainStep);

/** Recipes with a rule that refuses some values as too large. */
export const refusingRecipes = chains(2, false, fc.oneof(plainStep, fc.constant(['small'])));

/**
 * Makes the chain of a recipe. `waits` turns its callbacks into async ones that take different
 * times, and `onCall` hears of each call of one.
 */
export function cook(recipe, { waits = false, onCall = () => {} } = {}) {
  let functions = 0;
  const argument = (given) => {
    if (Array.isArray(given)) return given.map(argument);
    if (given?.chain) return given.chain.reduce(addStep, v);
    if (given?.ref) return v.ref(given.ref);
    if (given?.fields) {
      return Object.fromEntries(Object.entries(given.fields).map(([k, x]) => [k, argument(x)]));
    }
    if (!given?.fn) return given;
    const id = functions++;
    const fn = (x, context) => {
      onCall(id, context?.path, x);
      return FUNCTIONS[given.fn](x);
    };
    if (!waits) return fn;
    return async (x, context) => {
      for (let turn = (id * 7) % 5; turn > 0; turn--) await null;
      return fn(x, context);
    };
  };
  const addStep = (chain, [name, ...args]) => {
    const given = args.map(argument);
    if (name === 'lazy') return chain.lazy(() => given[0]);
    return chain[waits && args[0]?.fn ? `${name}Async` : name](...given);
  };
  return argument(recipe);
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null)
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
