import { runInNewContext } from 'node:vm';

function cyclic(value, key) {
  value[key] = value;
  return value;
}

const TAGS = 'Date Map Set RegExp URL File Blob ArrayBuffer Uint8Array FormData'.split(' ');
const CLASSES = [Date, Map, Set, RegExp, URL, Blob, ArrayBuffer, Uint8Array, URLSearchParams];

const SMALL = {
  undefined: undefined,
  null: null,
  true: true,
  NaN: NaN,
  'negative zero': -0,
  Infinity: Infinity,
  'the largest number': Number.MAX_VALUE,
  'the smallest number': -Number.MIN_VALUE,
  'a huge bigint': 1n << 100_000n,
  'a huge negative bigint': -(1n << 100_000n),
  'a huge exponent': '1e999999999',
  'a tiny exponent': `-1e-${'9'.repeat(400)}`,
  'a symbol': Symbol('odd'),
  'the empty string': '',
  'a NUL': 'a\0b',
  'a lone surrogate': '\ud800',
  'a lone surrogate in an address': 'https://\udc00@\ud800.org/%ff',
  'a function': () => undefined,
  'a boxed string': new String('a'),
  'an invalid Date': new Date(NaN),
  'the last Date': new Date(8.64e15),
  'the first Date': new Date(-8.64e15),
  'an object with no prototype': Object.create(null),
  'an object that cannot become text': { toString: 1, valueOf: 1, toJSON: 1, constructor: 1 },
  'an own __proto__': JSON.parse('{ "__proto__": { "a": 1 } }'),
  'a list with holes': Array(3),
  'a DataView': new DataView(new ArrayBuffer(1)),
  'a cyclic object': cyclic({}, 'a'),
  'a cyclic list': cyclic([], 0),
  'values of another realm': runInNewContext('[new Date(0), new Map([[1, 2]]), /a/, {}]'),
  ...Object.fromEntries(TAGS.map((tag) => [`a forged ${tag}`, { [Symbol.toStringTag]: tag }])),
  ...Object.fromEntries(
    CLASSES.map(({ name, prototype }) => [`a hollow ${name}`, Object.create(prototype)]),
  ),
};

/** Values that careless code throws on, by their descriptions. */
export const ODD_VALUES = { ...SMALL, 'a list of all these': Object.values(SMALL) };
