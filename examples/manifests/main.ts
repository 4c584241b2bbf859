// npm start [-- file.json ...]

import { NestedValidationException, v } from 'claimcheck';
import { installedManifests, readJson } from './files.js';
import { manifest } from './manifest.js';

try {
  v.alnum().noWhitespace().length(1, 15).claim('really messed up screen#name');
} catch (error) {
  if (!(error instanceof NestedValidationException)) throw error;
  console.log(`${error.getFullMessage()}\n`);
}

const named = process.argv.slice(2);
const files = named.length > 0 ? named : installedManifests('node_modules');
let [invalid, unreadable] = [0, 0];

for (const file of files) {
  const read = readJson(file);
  if ('cause' in read) {
    unreadable++;
    console.log(`${file} cannot be read: ${read.cause}\n`);
    continue;
  }
  // After a hundred files the chain is hot, and runs as compiled code.
  const report = manifest.report(read.value);
  if (report.valid) continue;
  invalid++;
  console.log(`${file}\n${report.getFullMessage()}\n`);
}

const valid = files.length - invalid - unreadable;
console.log(
  `${files.length} checked: ${valid} valid, ${invalid} invalid, ${unreadable} unreadable`,
);

// The faults of other people's packages are only a show; those of named files are the user's concern.
if (named.length > 0 && valid < files.length) process.exitCode = 1;
