import { inspect } from 'node:util';
import type { Difference } from '../conformance/differences.js';
import { blocks, code, table } from './markdown.js';

const START = '<!-- Generated from scripts/conformance/differences by `npm run reference`. -->';
const END = '<!-- End of the generated part. -->';

/** The page for Respect's users, with its table of differences written anew: a row for each reason. */
export function withDifferences(page: string, differences: readonly Difference[]): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start)
    throw new Error(`docs/respect.md must hold ${START} and then ${END}`);

  const rows = new Map<string, { rule: string; reason: string; inputs: string[] }>();
  for (const { rule, args = [], input, reason } of differences) {
    const call = `${rule}(${args.map((argument) => inspect(argument)).join(', ')})`;
    const row = rows.get(call + reason) ?? { rule: call, reason, inputs: [] };
    row.inputs.push(code(inspect(input)));
    rows.set(call + reason, row);
  }
  const cells = [...rows.values()]
    .sort((a, b) => a.rule.localeCompare(b.rule, 'en'))
    .map(({ rule, inputs, reason }) => [code(rule), inputs.join(', '), reason]);
  return blocks(
    page.slice(0, start + START.length),
    table(['Rule', 'Input', 'Why the verdict differs'], cells),
    page.slice(end),
  );
}
