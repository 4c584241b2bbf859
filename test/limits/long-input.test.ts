import { v } from 'claimcheck';
import { heat } from '../support/rows';

const listOf = (length, item) => Array.from({ length }, (_, at) => item(at));

describe.each([true, false])('a million records, with compile: %s', (compile) => {
  const chain = heat(v.arrayOf(v.shape({ id: v.intType() })), []);
  const records = (record) => Array(1_000_000).fill(record);

  test('are checked to the last', () => {
    const report = chain.report(records({ id: 1 }).with(-1, { id: 'x' }), { compile });
    expect([report.truncated, report.issues]).toMatchObject([false, [{ path: [999_999, 'id'] }]]);
  }, 30_000);

  test('give 1,000 issues if all are bad', () => {
    const report = chain.report(records({ id: 'x' }), { compile });
    expect([report.truncated, report.issues.length]).toEqual([true, 1000]);
  });
});

describe('unique', () => {
  test.each([
    ['objects', (id) => ({ id })],
    ['bigints that V8 hashes alike', (id) => BigInt(id) << 64n],
  ])(
    'finds the one repeat among 200,000 %s',
    (_, item) => {
      const list = [...listOf(200_000, item), item(7)];
      expect(v.unique().report(list).issues).toMatchObject([{ path: [200_000] }]);
    },
    30_000,
  );

  test('tells a number from a bigint and from their spellings, but not 0 from -0', () => {
    expect(v.unique().validate([1, 1n, '1', '#1', 'n1', 10, 16n, NaN, 'NaN'])).toBe(true);
    expect(v.unique().validate([0, -0])).toBe(false);
  });
});

test('remove and leaveOnly keep surrogate pairs whole in long text', () => {
  const text = `a${'😀😁-'.repeat(5000)}`;
  expect(v.remove('😁-').claim(text)).toBe(`a${'😀'.repeat(5000)}`);
  expect(v.leaveOnly('😁').claim(text)).toBe('😁'.repeat(5000));
});

test('a number in a locale has at most 20,000 characters', () => {
  const chain = v.toNumber({ locale: 'de' });
  expect(chain.claim('0,5'.padEnd(20_000, '0'))).toBe(0.5);
  expect(chain.validate('0,5'.padEnd(20_001, '0'))).toBe(false);
});
