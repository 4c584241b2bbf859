import type { Plugin } from 'esbuild';
import tlds from 'tlds' with { type: 'json' };

/**
 * Copies the table of the `tlds` package into the bundle. It is a JSON file, and no one way to import
 * those works, without a warning, in every Node 20 and every bundler. One string also gzips smaller.
 */
export const tldTable: Plugin = {
  name: 'tld-table',
  setup(bundler) {
    bundler.onResolve({ filter: /^tlds$/ }, () => ({
      path: 'node_modules/tlds/index.json',
      namespace: 'table',
    }));
    bundler.onLoad({ filter: /./, namespace: 'table' }, () => ({
      contents: `export default ${JSON.stringify(tlds.join(' '))}.split(' ');`,
    }));
  },
};
