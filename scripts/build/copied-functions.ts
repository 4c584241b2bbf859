import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import { ROOT } from './entry-points.js';

/**
 * Copies the few functions that the main entry point uses into its chunk. Node's `import` takes
 * milliseconds for each file, more for CommonJS, and these were a third of the time to load claimcheck.
 */
export const copiedFunctions: Plugin = {
  name: 'copied-functions',
  setup(bundler) {
    bundler.onResolve({ filter: /^validator\/lib\// }, ({ path }) => ({
      path: join(ROOT, 'node_modules', path.replace('/lib/', '/es/lib/')),
    }));
    bundler.onResolve({ filter: /^ts-pattern$/ }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)),
    }));
  },
};
