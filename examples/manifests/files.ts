import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The manifests of the packages in a `node_modules` folder, and of those installed inside them. */
export function installedManifests(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith('.')) return [];
    if (name.startsWith('@')) return installedManifests(path);
    return [join(path, 'package.json'), ...installedManifests(join(path, 'node_modules'))];
  });
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function readJson(file: string): { value: unknown } | { cause: string } {
  try {
    return { value: JSON.parse(decode(readFileSync(file))) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    // The parser's message quotes the file, line breaks and all.
    const oneLine = message.replace(/\p{Cc}+/gu, ' ');
    return {
      cause:
        error instanceof SyntaxError ? `it is not JSON (${oneLine})` : (CAUSES[code] ?? oneLine),
    };
  }
}

/** Windows tools write a byte-order mark, and some of them UTF-16. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}
