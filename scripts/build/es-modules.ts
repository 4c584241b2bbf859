import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { entryPoints, ROOT, SOURCE } from './entry-points.js';
import { withLatePatterns } from './late-patterns.js';
import { shakeable } from './shakeable.js';
import { copiedTables } from './copied-tables.js';

/** The text of each file, by its path in the format's folder. */
export type Files = Map<string, string>;

export interface Bundle {
  readonly files: Files;
  /** The paths of the modules that went into the files. */
  readonly inputs: readonly string[];
}

export async function esModules(...plugins: Plugin[]): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: entryPoints.map(({ source, module }) => ({ in: source, out: module })),
    outdir: SOURCE,
    chunkNames: 'shared/[hash]',
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    packages: 'external',
    plugins: [oneMainChunk, copiedTables, ...plugins],
  });
  return {
    files: new Map(
      outputFiles.map(({ path, text }) => [
        relative(SOURCE, path),
        shakeable(withLatePatterns(text)),
      ]),
    ),
    inputs: Object.keys(metafile.inputs),
  };
}

/**
 * esbuild makes a chunk for each set of entry points that share a module, and Node pays for each file
 * that it loads. If every entry point reaches the main one, all that it needs lands in one chunk.
 */
const oneMainChunk: Plugin = {
  name: 'one-main-chunk',
  setup(bundler) {
    const [main, ...others] = entryPoints.map(({ source }) => source);
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      if (!others.includes(path)) return undefined;
      const contents = `export {} from ${JSON.stringify(main)};\n${await readFile(path, 'utf8')}`;
      return { contents, loader: 'ts' };
    });
  },
};
