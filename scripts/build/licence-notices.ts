import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './entry-points.js';

const PACKAGE_FOLDER = /(?:node_modules\/((?:@[^/]+\/)?[^/]+)\/)+/;

/** The licences of the packages that these bundled files come from. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const notices = new Map<string, string>();
  for (const file of bundledFiles) {
    const [folder, name] = PACKAGE_FOLDER.exec(file) ?? [];
    if (folder === undefined || name === undefined || notices.has(name)) continue;
    const licence = readdirSync(join(ROOT, folder)).find((each) => /^licen[cs]e/i.test(each));
    if (licence === undefined) throw new Error(`${name} is bundled, but has no licence file`);
    notices.set(name, `== ${name} ==\n\n${readFileSync(join(ROOT, folder, licence), 'utf8')}`);
  }
  return ['The files in this folder hold code of these packages.\n', ...notices.values()].join(
    '\n',
  );
}
