import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Runs Node in the project's folder, where `claimcheck` is the built package, and gives its output. */
export function node(...args: string[]): string {
  const env = { ...process.env, TSX_TSCONFIG_PATH: `${ROOT}bench/tsconfig.json` };
  return execFileSync(process.execPath, args, { cwd: ROOT, env, encoding: 'utf8' });
}

/** Measures each name in turn, round after round, so that a drift of the machine hits all alike. */
export function inRounds<T>(
  rounds: number,
  names: readonly string[],
  measure: (name: string) => T,
): Map<string, T[]> {
  const results = new Map(names.map((name): [string, T[]] => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, list] of results) list.push(measure(name));
  }
  return results;
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const width = (at: number): number =>
    Math.max(3, ...[head, ...rows].map((row) => row[at]?.length ?? 0));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(width(at))).join(' | ')} |`;
  return [head, head.map((_, at) => '-'.repeat(width(at))), ...rows].map(line).join('\n');
}
