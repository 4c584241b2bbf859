// Bundles the built package as a user would for a browser, and fails if a bundle has grown.

import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { table } from '../../bench/measure.js';
import { publish } from '../../bench/page.js';
import { buildPackage } from '../build/build.js';
import { entryPoints, ROOT } from '../build/entry-points.js';
import { scratchFolder } from '../scratch-folder.js';

interface Bundle {
  readonly name: string;
  readonly source: string;
  /** Bytes, minified and gzipped: what we aim at, and what a change must not take it past. */
  readonly limits?: { readonly goal: number; readonly ceiling: number };
}

const BUNDLES: readonly Bundle[] = [
  {
    name: '`claimcheck`',
    source: `export * from 'claimcheck';`,
    limits: { goal: 60_000, ceiling: 86_000 },
  },
  {
    name: '`createBuilder(types, text, comparisons)`',
    source: `import { createBuilder } from 'claimcheck/core';
      import { comparisons, text, types } from 'claimcheck/rules';
      export const v = createBuilder(types, text, comparisons);`,
    limits: { goal: 15_000, ceiling: 30_000 },
  },
  { name: '`claimcheck/core`', source: `export * from 'claimcheck/core';` },
  { name: "Zod's `z`", source: `export { z } from 'zod';` },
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

const kB = (bytes: number): string => (bytes / 1000).toFixed(1);

const rows: string[][] = [];
for (const { name, source, limits } of BUNDLES) {
  const size = gzipSync(await minified(source), { level: 9 }).length;
  const goal = limits && `${kB(limits.goal)}, ${size > limits.goal ? 'missed' : 'met'}`;
  rows.push([name, kB(size), goal ?? '']);
  if (limits !== undefined && size > limits.ceiling) {
    console.error(`${name} has grown past its ceiling of ${kB(limits.ceiling)} kB`);
    process.exitCode = 1;
  }
}
publish('size', table(['kB, minified and gzipped', 'size', 'goal'], rows));
