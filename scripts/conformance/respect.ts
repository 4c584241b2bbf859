import { join } from 'node:path';
import { readJsonLines } from './read-json.js';
import { runRuleCase, type RuleCase } from './rule-case.js';
import type { Suite } from './suite.js';

/** The string cases of Respect/Validation's unit tests. */
export const respect: Suite = {
  name: 'respect',
  run: (folder) =>
    (readJsonLines(join(folder, 'respect', 'cases.jsonl')) as RuleCase[]).map(runRuleCase),
};
