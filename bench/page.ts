import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { ROOT } from './measure.js';

const PAGE = `${ROOT}docs/speed.md`;

export function machine(): string {
  const model = cpus()[0]?.model.trim();
  return `Measured on Node ${process.versions.node}, ${process.platform}, ${model}.`;
}

/** Prints figures, and with `--write` puts them between their two marks on the page of figures. */
export function publish(section: string, figures: string): void {
  console.log(`${figures}\n`);
  if (!process.argv.includes('--write')) return;
  const [before, , after] = readFileSync(PAGE, 'utf8').split(`<!-- ${section} -->`);
  if (after === undefined) throw new Error(`${PAGE} lacks the two marks <!-- ${section} -->`);
  writeFileSync(PAGE, [before, `\n\n${figures}\n\n`, after].join(`<!-- ${section} -->`));
}
