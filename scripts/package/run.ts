import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../build/entry-points.js';

// `npm run` passes this project's settings down as variables, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_)|^npm_config_local_prefix$/.test(name),
  ),
);

/** Gives what a command printed, or throws with it. */
export function run(
  cwd: string,
  command: string,
  ...args: string[]
): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status === 0) return { stdout, stderr };
  throw new Error(`${[command, ...args].join(' ')} failed\n${error?.message ?? stdout + stderr}`);
}

/** The path of one of this project's tools. */
export function tool(name: string): string {
  return join(ROOT, 'node_modules', '.bin', name);
}

export function npmInstall(cwd: string, ...packages: string[]): void {
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
}
