import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/process';

const BLOCK = /^```ts\n([\s\S]*?)^```\n(?:\s*^```text\n([\s\S]*?)^```\n)?/gm;

/** The pages of the manual. The generated rule reference has its own test. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (page) => readFileSync(join(ROOT, page), 'utf8');

/** Each `ts` block is a whole module. A `text` block right after it is what it prints. */
export const BLOCKS = PAGES.flatMap((page) =>
  [...read(page).matchAll(BLOCK)].map(({ 1: source, 2: printed, index, input }) => ({
    title: `${page}:${input.slice(0, index).split('\n').length}`,
    source,
    printed,
  })),
);

/** Turns `expression; // => value` and `expression; // throws: text` into assertions. */
export function withAssertions(source) {
  const edits = [];
  const file = ts.createSourceFile('block.ts', source, ts.ScriptTarget.Latest);
  const visit = (node) => {
    const [whole, sort, wanted] = /^\s*\/\/ (=>|throws:) (.*)/.exec(source.slice(node.end)) ?? [];
    if (!ts.isExpressionStatement(node) || whole === undefined)
      return void ts.forEachChild(node, visit);
    const actual = node.expression.getText(file);
    const assertion =
      sort === '=>'
        ? `__assert.deepEqual(${actual}, ${wanted});`
        : `await __assert.rejects(async () => ${actual}, (e) => e.message.includes(${JSON.stringify(wanted)}));`;
    edits.unshift([node.getStart(file), node.end + whole.length, assertion]);
  };
  visit(file);
  const edited = edits.reduce(
    (text, [from, to, by]) => text.slice(0, from) + by + text.slice(to),
    source,
  );
  if (/\/\/ (?:=>|throws:) /.test(edited))
    throw new Error(`A claim follows no expression in:\n${source}`);
  return `import __assert from 'node:assert/strict';\n${edited}`;
}
