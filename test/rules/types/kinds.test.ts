import { runInNewContext } from 'node:vm';
import { v } from 'claimcheck';
import { heat, mistakes, rows } from '../../support/rows.js';

const foreign = (source) => runInNewContext(source);
class Point {}

// Each rule must pass the sorts of value that it names, and fail all the others.
const SORTS = {
  string: ['', '12'],
  integer: [0, -0, -Number.MAX_SAFE_INTEGER],
  otherNumber: [1.5, 2 ** 53],
  notFinite: [NaN, Infinity],
  bigint: [0n],
  boolean: [true, false],
  symbol: [Symbol('id')],
  null: [null],
  undefined: [undefined],
  function: [Point, foreign('() => 1')],
  array: [[], foreign('[1]')],
  plain: [{ length: 0 }, Object.create(null), foreign('({})')],
  date: [new Date(0), foreign('new Date(1)')],
  bytes: [Buffer.from('a'), foreign('new Uint8Array(1)')],
  typedArray: [new Float32Array(1)],
  map: [new Map(), foreign('new Map([[1, 2]])')],
  set: [new Set(), foreign('new Set([1])')],
  otherObject: [new Point(), new Date(NaN), new DataView(new ArrayBuffer(1)), new Number(1)],
};
const COLLECTIONS = ['bytes', 'typedArray', 'map', 'set'];

const only = (sorts) => ({
  passes: sorts.flatMap((sort) => SORTS[sort]),
  fails: Object.keys(SORTS).flatMap((sort) => (sorts.includes(sort) ? [] : SORTS[sort])),
});

for (const [rule, sorts, wanted, typeNames = []] of [
  ['stringType', ['string'], 'be text', ['string']],
  ['numberType', ['integer', 'otherNumber'], 'be a number', ['number']],
  ['floatType', ['integer', 'otherNumber'], 'be a number', ['float', 'double']],
  ['intType', ['integer'], 'be a whole number', ['integer', 'int']],
  ['bigintType', ['bigint'], 'be a bigint', ['bigint']],
  ['boolType', ['boolean'], 'be true or false', ['boolean', 'bool']],
  ['symbolType', ['symbol'], 'be a symbol', ['symbol']],
  ['nullType', ['null'], 'be null', ['null']],
  ['undefinedType', ['undefined'], 'be left out', ['undefined']],
  ['callableType', ['function'], 'be a function', ['function', 'callable']],
  ['arrayType', ['array'], 'be a list', ['array']],
  ['objectType', ['plain', 'date', 'otherObject', ...COLLECTIONS], 'be an object', ['object']],
  ['plainObject', ['plain'], 'be a plain object'],
  ['dateType', ['date'], 'be a date', ['date']],
  ['bytesType', ['bytes'], 'be binary data'],
  ['mapType', ['map'], 'be a map'],
  ['setType', ['set'], 'be a set'],
  ['iterableType', ['string', 'array', ...COLLECTIONS], 'be iterable'],
  ['countable', ['array', 'plain', ...COLLECTIONS], 'be a collection'],
]) {
  const { passes, fails } = only(sorts);
  const chain = v[rule]().named('It');
  rows(rule, chain, { passes, says: [[NaN, `It must ${wanted}`]] });
  test(`${rule} fails all other values, in both tiers`, () => {
    heat(chain, NaN);
    for (const compile of [false, true]) {
      expect(fails.filter((value) => chain.validate(value, { compile }))).toEqual([]);
    }
  });
  for (const name of typeNames) {
    test(`type('${name}') agrees with ${rule}`, () => {
      const named = v.type(name);
      expect([...passes, ...fails].filter((value) => named.validate(value))).toEqual(passes);
    });
  }
}

rows('type', v.type('int'), {
  says: [['1', '"1" must be of type int']],
  saysUnderNot: [[1, '1 must not be of type int']],
});

test.each([
  ['dateType', 'Date'],
  ['mapType', 'Map'],
  ['setType', 'Set'],
  ['bytesType', 'Uint8Array'],
])('%s is not taken in by the tag or the prototype of %s', (rule, name) => {
  expect(v[rule]().validate({ [Symbol.toStringTag]: name })).toBe(false);
  expect(v[rule]().validate(Object.create(globalThis[name].prototype))).toBe(false);
});

mistakes('type', [
  [() => v.type('resource'), 'must be one of string, number'],
  [() => v.type('constructor'), 'must be one of'],
  [() => v.type(String), 'must be one of'],
]);
