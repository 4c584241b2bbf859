import { existsSync } from 'node:fs';
import { isAbout, type Difference } from './differences.js';
import type { Case, Suite } from './suite.js';

export interface Judgement {
  /** A line for each suite that ran. */
  readonly counts: string[];
  /** Any of these fails the run. */
  readonly problems: string[];
}

/** Runs the suites in a folder, and holds their differences against the ones that are listed. */
export function judge(folder: string, suites: readonly Suite[], listed: Difference[]): Judgement {
  if (!existsSync(folder)) {
    const advice = 'Name the folder of the suites: npm run conformance -- <folder>';
    return { counts: [], problems: [`${folder} does not exist. ${advice}`] };
  }
  const counts: string[] = [];
  const problems: string[] = [];
  const unused = new Set(listed);
  for (const suite of suites) {
    try {
      const cases = suite.run(folder);
      if (cases.length === 0) throw new Error('it has no cases');
      const differing = cases.filter(({ difference }) => difference !== undefined);
      let explained = 0;
      for (const found of differing) {
        const entry = listed.find((candidate) => isAbout(candidate, found));
        if (entry === undefined) {
          problems.push(`${suite.name}: ${label(found)}: ${found.difference}`);
        } else {
          unused.delete(entry);
          explained++;
        }
      }
      const note = explained === 0 ? '' : `, and ${explained} listed as different`;
      counts.push(`${suite.name}: ${cases.length - differing.length} of ${cases.length}${note}`);
    } catch (error) {
      problems.push(`${suite.name} could not be run: ${(error as Error).message}`);
    }
  }
  // A suite that did not run would make its entries look stale.
  if (counts.length === suites.length) {
    for (const entry of unused) problems.push(`${label(entry)} is listed, but does not differ`);
  }
  return { counts, problems };
}

function label({ rule, args, input }: Case | Difference): string {
  const call = args === undefined ? rule : `${rule}(${JSON.stringify(args).slice(1, -1)})`;
  return input === undefined ? call : `${call} on ${JSON.stringify(input)}`;
}
