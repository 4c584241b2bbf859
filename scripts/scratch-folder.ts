import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new, empty folder outside the project, which is removed when the process ends. */
export function scratchFolder(purpose: string): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `claimcheck-${purpose}-`)));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
