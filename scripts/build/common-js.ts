import { build, type Plugin } from 'esbuild';
import { ROOT } from './entry-points.js';
import type { Files } from './es-modules.js';
import { licenceNotices } from './licence-notices.js';

/** `require` cannot load these before Node 20.19, or in Jest, so the CommonJS files carry a copy. */
const ES_MODULES_ONLY = /^(?:iso-3166|file-type)(?:\/|$)/;

/** Translates file for file, since esbuild shares chunks only between ES modules. */
export async function commonJs(esModules: Files): Promise<Files> {
  const files: Files = new Map();
  const copied: string[] = [];
  for (const [path, contents] of esModules) {
    const { outputFiles, metafile } = await build({
      absWorkingDir: ROOT,
      stdin: { contents, resolveDir: ROOT },
      write: false,
      metafile: true,
      bundle: true,
      format: 'cjs',
      platform: 'node',
      target: 'es2022',
      // Jest's sandbox has no `import()`.
      supported: { 'dynamic-import': false },
      banner: { js: '"use strict";' },
      plugins: [copyOnlyEsModules],
    });
    files.set(path, outputFiles.map(({ text }) => text).join(''));
    copied.push(...Object.keys(metafile.inputs));
  }
  return files.set('THIRD-PARTY-LICENSES.txt', licenceNotices(copied));
}

const copyOnlyEsModules: Plugin = {
  name: 'copy-only-es-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, importer }) =>
      importer === '<stdin>' && !ES_MODULES_ONLY.test(path) ? { path, external: true } : undefined,
    );
  },
};
