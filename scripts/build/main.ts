// npm run build -- [--no-types] [--outdir <folder>]

import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackage } from './build.js';
import { ROOT } from './entry-points.js';

const { values } = parseArgs({
  options: { 'no-types': { type: 'boolean' }, outdir: { type: 'string' } },
});

await buildPackage(values.outdir ?? join(ROOT, 'dist'), { types: values['no-types'] !== true });
