import { build, type Plugin } from 'esbuild';
import { ROOT } from './entry-points.js';
import type { Bundle, Files } from './es-modules.js';

/** `require` cannot load these before Node 20.19, or in Jest, so the CommonJS files carry a copy. */
const ES_MODULES_ONLY = /^(?:iso-3166|file-type)(?:\/|$)/;

/** Translates file for file, since esbuild shares chunks only between ES modules. */
export async function commonJs(esModules: Files): Promise<Bundle> {
  const files: Files = new Map();
  const inputs: string[] = [];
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
    files.set(path, withPlainDefault(outputFiles.map(({ text }) => text).join('')));
    inputs.push(...Object.keys(metafile.inputs));
  }
  return { files, inputs };
}

/**
 * Tools that read `module.exports = …` beside a lone default export take the two for the same object.
 * So such a module, a language, exports in the way that TypeScript would write.
 */
function withPlainDefault(code: string): string {
  return code.replace(
    /^var (\w+) = \{\};\n__export\(\1, \{\n {2}default: (.+)\n\}\);\nmodule\.exports = .+$/m,
    'Object.defineProperty(exports, "__esModule", { value: true });\n' +
      'Object.defineProperty(exports, "default", { enumerable: true, get: $2 });',
  );
}

const copyOnlyEsModules: Plugin = {
  name: 'copy-only-es-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, importer }) =>
      importer === '<stdin>' && !ES_MODULES_ONLY.test(path) ? { path, external: true } : undefined,
    );
  },
};
