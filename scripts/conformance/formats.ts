import { join } from 'node:path';
import { readJson } from './read-json.js';
import { runRuleCase } from './rule-case.js';
import type { Case, Suite } from './suite.js';

/** The rule, with its arguments, for each file of the JSON Schema Test Suite's formats. */
const RULES: Record<string, [rule: string, ...args: unknown[]]> = {
  date: ['date'],
  'date-time': ['dateTime'],
  time: ['time', 'rfc3339'],
  duration: ['duration'],
  email: ['email', { rfc: true }],
  hostname: ['hostname'],
  ipv4: ['ipv4'],
  ipv6: ['ipv6'],
  uri: ['uri'],
  uuid: ['uuid', 'any'],
  'json-pointer': ['jsonPointer'],
};

interface Group {
  readonly tests: readonly { readonly data: unknown; readonly valid: boolean }[];
}

export const formats: Suite = { name: 'formats', run: (folder) => runGroups(folder, false) };

/** The rules for Punycode labels, which `hostname.json` has in its second group. */
export const idna: Suite = { name: 'formats (IDNA)', run: (folder) => runGroups(folder, true) };

function runGroups(folder: string, wantsIdna: boolean): Case[] {
  return Object.entries(RULES).flatMap(([file, [rule, ...args]]) =>
    (readJson(join(folder, 'formats', `${file}.json`)) as Group[])
      .filter((_, index) => (file === 'hostname' && index === 1) === wantsIdna)
      .flatMap(({ tests }) => tests)
      // To JSON Schema, what is not a string is valid in every format.
      .filter(({ data }) => typeof data === 'string')
      .map(({ data, valid }) => runRuleCase({ rule, args, input: data, valid })),
  );
}
