import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readDifferences } from '../../scripts/conformance/differences.js';
import { judge } from '../../scripts/conformance/judge.js';
import { respect } from '../../scripts/conformance/respect.js';

const agreed = { rule: 'port', args: [], input: '80', valid: true };
const disputed = { rule: 'uuid', args: [4], input: 'a', valid: true };
const listed = { rule: 'uuid', args: [4], input: 'a', reason: 'It is no UUID.' };

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  mkdirSync(join(folder, 'respect'));
});
afterEach(() => rmSync(folder, { recursive: true }));

function run(lines, differences) {
  const text = lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line)));
  writeFileSync(join(folder, 'respect', 'cases.jsonl'), text.join('\n'));
  return judge(folder, [respect], differences);
}

test('a listed difference is counted apart, and is no problem', () => {
  expect(run([agreed, disputed], [listed])).toEqual({
    counts: ['respect: 1 of 2, and 1 listed as different'],
    problems: [],
  });
});

test.each([
  ['an unlisted difference', [disputed], [], 'uuid(4) on "a": passes there, but fails here'],
  ['a listed case that agrees', [{ ...disputed, valid: false }], [listed], 'does not differ'],
  [
    'an entry for other arguments',
    [disputed],
    [listed, { ...listed, args: [] }],
    'uuid() on "a" is listed',
  ],
  ['a rule that throws', [{ ...disputed, args: [0], valid: false }], [], 'but throws'],
  ['an empty suite', [], [], 'it has no cases'],
  ['a malformed line', [agreed, '{'], [listed], 'cases.jsonl:2 is not JSON'],
])('%s is a problem', (_, lines, differences, problem) => {
  expect(run(lines, differences).problems).toEqual([expect.stringContaining(problem)]);
});

test('a missing folder is a problem', () => {
  const { problems } = judge(join(folder, 'missing'), [respect], []);
  expect(problems).toEqual([expect.stringContaining('missing does not exist')]);
});

test('a difference needs a reason', () => {
  writeFileSync(join(folder, 'a.json'), JSON.stringify([listed]));
  expect(readDifferences(folder)).toEqual([listed]);
  writeFileSync(join(folder, 'b.json'), JSON.stringify([{ ...listed, reason: ' ' }]));
  expect(() => readDifferences(folder)).toThrow('b.json must be a list of');
});
