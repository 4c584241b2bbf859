import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readJson } from './read-json.js';
import type { Case } from './suite.js';

/** A case on which we disagree with its suite on purpose. */
export interface Difference extends Omit<Case, 'difference'> {
  readonly reason: string;
}

/** The entries of every JSON file in a folder. */
export function readDifferences(folder: string): Difference[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .flatMap((name) => {
      const entries = readJson(join(folder, name));
      if (Array.isArray(entries) && entries.every(isDifference)) return entries;
      throw new Error(`${join(folder, name)} must be a list of { rule, args?, input, reason }`);
    });
}

export function isAbout(listed: Difference, { rule, args = [], input }: Case): boolean {
  return isDeepStrictEqual([listed.rule, listed.args ?? [], listed.input], [rule, args, input]);
}

function isDifference(entry: Partial<Difference> | null): entry is Difference {
  return (
    typeof entry?.rule === 'string' &&
    Array.isArray(entry.args ?? []) &&
    typeof entry.reason === 'string' &&
    entry.reason.trim() !== ''
  );
}
