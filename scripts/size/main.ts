// Bundles the built package as a user would for a browser, and holds the results to their budgets.

import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { buildPackage } from '../build/build.js';
import { entryPoints, ROOT } from '../build/entry-points.js';
import { scratchFolder } from '../scratch-folder.js';

/** Bytes, minified and gzipped. */
const BUDGETS = { main: 60_000, small: 15_000 };

const BUNDLES: readonly { name: string; source: string; budget?: number }[] = [
  { name: 'claimcheck', source: `export * from 'claimcheck';`, budget: BUDGETS.main },
  {
    name: 'createBuilder(types, text, comparisons)',
    source: `import { createBuilder } from 'claimcheck/core';
      import { comparisons, text, types } from 'claimcheck/rules';
      export const v = createBuilder(types, text, comparisons);`,
    budget: BUDGETS.small,
  },
  { name: 'claimcheck/core', source: `export * from 'claimcheck/core';` },
  { name: "Zod's z", source: `export { z } from 'zod';` },
];

const built = scratchFolder('size');
await buildPackage(built, { types: false });

async function minified(contents: string): Promise<Buffer> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: built },
    alias: Object.fromEntries(
      entryPoints.map(({ specifier, module }) => [specifier, join(built, 'esm', `${module}.js`)]),
    ),
    nodePaths: [join(ROOT, 'node_modules')],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    write: false,
  });
  return Buffer.concat(outputFiles.map((file) => file.contents));
}

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(40) + cells.map((cell) => cell.padStart(10)).join(''));
}

printRow('', 'minified', 'gzipped', 'budget');
for (const { name, source, budget } of BUNDLES) {
  const code = await minified(source);
  const gzipped = gzipSync(code, { level: 9 }).length;
  const isOver = budget !== undefined && gzipped > budget;
  const verdict = budget === undefined ? [] : [kB(budget), isOver ? 'OVER' : 'ok'];
  printRow(name, kB(code.length), kB(gzipped), ...verdict);
  if (isOver) process.exitCode = 1;
}
