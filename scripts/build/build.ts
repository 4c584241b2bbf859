import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commonJs } from './common-js.js';
import { copiedFunctions } from './copied-functions.js';
import { declarations } from './declarations.js';
import { esModules, type Files } from './es-modules.js';
import { licenceNotices } from './licence-notices.js';

/** Writes `esm` and `cjs` into `outdir`, in place of any that are there. */
export async function buildPackage(outdir: string, { types }: { types: boolean }): Promise<void> {
  const modules = await esModules(copiedFunctions);
  const scripts = await commonJs((await esModules()).files);
  const typeFiles = types ? declarations() : [];
  writeFormat(join(outdir, 'esm'), 'module', new Map([...modules.files, ...typeFiles]));
  writeFormat(join(outdir, 'cjs'), 'commonjs', new Map([...scripts.files, ...typeFiles]));
  const notices = licenceNotices([...modules.inputs, ...scripts.inputs]);
  writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES.txt'), notices);
}

function writeFormat(folder: string, type: 'module' | 'commonjs', files: Files): void {
  // Node and TypeScript take the format from the nearest manifest, and bundlers `sideEffects`.
  const manifest = `${JSON.stringify({ type, sideEffects: false })}\n`;
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of new Map(files).set('package.json', manifest)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
