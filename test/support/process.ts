import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export const ROOT = join(__dirname, '../..');

/** Runs a module, or the file named by `entry`, in a new process, with `claimcheck` from source. */
export function spawnModule({ source, entry }, { flags = [], args = [], env } = {}) {
  const { outputFiles } = buildSync({
    ...(entry
      ? { entryPoints: [entry] }
      : { stdin: { contents: source, resolveDir: ROOT, loader: 'ts' } }),
    absWorkingDir: ROOT,
    tsconfig: 'tsconfig.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return spawnSync(process.execPath, [...flags, '--input-type=module', '-', ...args], {
    input: outputFiles[0].text,
    cwd: ROOT,
    env: { PATH: process.env.PATH, ...env },
    encoding: 'utf8',
  });
}

/** What a module prints. It must end well. */
export function runInNode(source, ...flags) {
  const { status, stdout, stderr } = spawnModule({ source }, { flags });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.trim();
}
