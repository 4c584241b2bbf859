import { v } from 'claimcheck';

class Point {
  constructor(x) {
    this.x = x;
  }
}

class Secret {
  #text;
  constructor(text) {
    this.#text = text;
  }
  reveal() {
    return this.#text;
  }
}

function nested(levels, core, wrap = (inner) => [inner]) {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

function ring(labels) {
  const nodes = labels.map((label) => ({ label }));
  nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
  return nodes[0];
}

const areEqual = (a, b) => v.equals(a).validate(b);

test.each([
  ['Sets in another order', new Set([1, { a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }, 1])],
  [
    'Maps in another order',
    new Map([
      [{ k: 1 }, 1],
      ['b', 2],
    ]),
    new Map([
      ['b', 2],
      [{ k: 1 }, 1],
    ]),
  ],
  ['dates', new Date(5), new Date(5)],
  ['patterns', /a/g, /a/g],
  ['URLs', new URL('https://example.org'), new URL('https://example.org/')],
  ['bytes', Buffer.from([1, 2]), new Uint8Array([1, 2])],
  ['instances', new Point(1), new Point(1)],
  ['objects with and without a prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  ['rings that unroll alike', ring([1, 2]), ring([1, 2, 1, 2])],
])('%s are equal', (_, a, b) => expect(areEqual(a, b)).toBe(true));

test.each([
  ['Sets that repeat different members', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  [
    'Maps with swapped values',
    new Map([
      [1, 'a'],
      [2, 'b'],
    ]),
    new Map([
      [1, 'b'],
      [2, 'a'],
    ]),
  ],
  ['a Set and a list', new Set([1]), [1]],
  ['a list and an object', [], {}],
  ['dates', new Date(5), new Date(6)],
  ['patterns', /a/g, /a/i],
  ['URLs', new URL('https://example.org/a'), new URL('https://example.org/b')],
  ['typed arrays', new Uint8Array([1]), new Int8Array([1])],
  ['buffers', new ArrayBuffer(1), new ArrayBuffer(2)],
  ['an instance and a literal', new Point(1), { x: 1 }],
  ['instances with private state', new Secret('a'), new Secret('b')],
  ['files', new Blob(['a']), new Blob(['b'])],
  ['errors', new Error('a'), new Error('b')],
  ['rings', ring([1, 1, 2]), ring([1, 1, 1, 2])],
])('%s differ', (_, a, b) => expect(areEqual(a, b)).toBe(false));

test('100,000 levels are compared to the bottom', () => {
  expect(areEqual(nested(100_000, 1), nested(100_000, 1))).toBe(true);
  expect(areEqual(nested(100_000, 1), nested(100_000, 2))).toBe(false);
});

test('unique finds the one repeat among many items that look alike', () => {
  const items = Array.from({ length: 20_000 }, (_, id) => ({ kind: 'a', ring: ring([0, 0, id]) }));
  items.push({ kind: 'a', ring: ring([0, 0, 7]) });
  expect(v.unique().report(items).issues).toMatchObject([{ path: [20_000] }]);
});
