import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../build/entry-points.js';
import { npmInstall, run } from './run.js';

export interface Tarball {
  readonly path: string;
  readonly files: readonly string[];
}

/** Runs `npm pack`, which builds first. */
export function pack(folder: string): Tarball {
  const { stdout } = run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder);
  const [{ filename, files }] = JSON.parse(stdout) as [
    { filename: string; files: { path: string }[] },
  ];
  return { path: join(folder, filename), files: files.map(({ path }) => path) };
}

/** The URL of a new repository of the work tree, so that changes are checked before their commit. */
export function gitUrl(folder: string): string {
  const listed = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.stdout.split('\0')) {
    if (file !== '' && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const identity = ['-c', 'user.name=package check', '-c', 'user.email=check@example.invalid'];
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', ...identity, 'commit', '--quiet', '--message', 'Work tree');
  return `git+${pathToFileURL(folder).href}`;
}

/** Makes an empty project and installs the packages into it. */
export function newProject(folder: string, ...packages: string[]): string {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  npmInstall(folder, ...packages);
  return folder;
}
