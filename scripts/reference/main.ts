// Writes the rule reference and the table of differences from Respect. With --check it writes
// nothing, and fails if a page is stale.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../build/entry-points.js';
import { readDifferences } from '../conformance/differences.js';
import { readCatalogue } from './catalogue.js';
import { withDifferences } from './respect-page.js';
import { groupPage, indexPage } from './rule-pages.js';

const RULE_PAGES = 'docs/rules';
const RESPECT_PAGE = 'docs/respect.md';

function read(path: string): string | undefined {
  return existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : undefined;
}

/** What each page should hold, by its path. */
async function generatePages(): Promise<Map<string, string>> {
  const groups = await readCatalogue(ROOT);
  const differences = readDifferences(join(ROOT, 'scripts/conformance/differences'));
  const pages = new Map([
    [`${RULE_PAGES}/README.md`, indexPage(groups)],
    ...groups.map((group) => [`${RULE_PAGES}/${group.name}.md`, groupPage(group)] as const),
    [RESPECT_PAGE, withDifferences(read(RESPECT_PAGE) ?? '', differences)],
  ]);
  for (const [path, draft] of pages) {
    const filepath = join(ROOT, path);
    pages.set(path, await format(draft, { ...(await resolveConfig(filepath)), filepath }));
  }
  return pages;
}

/** The pages that differ from what they should hold, and those of groups that are gone. */
function findStale(pages: ReadonlyMap<string, string>): string[] {
  const folder = join(ROOT, RULE_PAGES);
  const present = existsSync(folder)
    ? readdirSync(folder).filter((name) => name.endsWith('.md'))
    : [];
  const paths = new Set([...pages.keys(), ...present.map((name) => `${RULE_PAGES}/${name}`)]);
  return [...paths].filter((path) => read(path) !== pages.get(path));
}

const flags = process.argv.slice(2);
if (flags.some((flag) => flag !== '--check')) {
  console.error('Usage: npm run reference [-- --check]');
  process.exit(2);
}

const pages = await generatePages();
const stale = findStale(pages);
if (stale.length === 0) {
  console.log(`All ${pages.size} pages are up to date.`);
} else if (flags.includes('--check')) {
  console.error(`Stale: ${stale.join(', ')}\nRun "npm run reference" and commit the result.`);
  process.exitCode = 1;
} else {
  mkdirSync(join(ROOT, RULE_PAGES), { recursive: true });
  for (const path of stale) {
    const page = pages.get(path);
    if (page === undefined) rmSync(join(ROOT, path));
    else writeFileSync(join(ROOT, path), page);
    console.log(`${page === undefined ? 'Removed' : 'Wrote'} ${path}`);
  }
}
