// Every rule on long repetitive texts.

import { v } from 'claimcheck/all';
import { CATALOGUE, type Sample } from '../../test/support/catalogue.js';
import { handIn } from './findings.js';
import {
  cellsOf,
  growthOf,
  isSteep,
  MEASURABLE_MS,
  millisecondsOf,
  ratioOf,
  STEEPEST,
  type Growth,
} from './growth.js';
import { commonTexts, textsLike, type Text } from './texts.js';

const LONGEST_MS = 250;
const RUNS_TO_GET_HOT = 120;
const RETRIED = 2;
const SHOWN = 5;

interface Case extends Growth {
  readonly name: string;
  readonly title: string;
}

const common = commonTexts();
const cases: Case[] = [];
let tried = 0;
for (const sample of CATALOGUE) await stress(sample);

const slowest = worstOfEachRule(({ large }) => large);
const steepest = worstOfEachRule((one) => ratioOf(one) ?? 0);
const breach = (one: Case, how: string): string =>
  `${one.name} on ${one.title} ${how}: ${cellsOf(one).join(', ')}`;

handIn({
  caption:
    `${slowest.length} rules on long texts, in ${tried.toLocaleString('en')} pairings. ` +
    `These are the ${SHOWN} slowest rules, and the ${SHOWN} whose time grows most. ` +
    `A ratio counts from ${MEASURABLE_MS} ms.`,
  head: ['rule', 'text', '100 kB, ms', '1 MB, ms', 'ratio'],
  rows: [...new Set([...slowest.slice(0, SHOWN), ...steepest.slice(0, SHOWN)])].map((one) => [
    one.name,
    one.title,
    ...cellsOf(one),
  ]),
  breaches: [
    ...slowest.filter(isSlow).map((one) => breach(one, `takes over ${LONGEST_MS} ms`)),
    ...steepest.filter(isSteep).map((one) => breach(one, `grows over ${STEEPEST} times`)),
  ],
});

/**
 * Each text is run once at each size in the interpreter. The slowest, and any that seem past a
 * bound, are then measured with care in both tiers, which call the same functions of a rule.
 */
async function stress({ name, make, passes }: Sample): Promise<void> {
  const chain = make(v);
  for (let run = 0; run < RUNS_TO_GET_HOT; run++) await chain.reportAsync(passes);
  const runOn = (text: string, compile = false): (() => Promise<unknown>) => {
    const value = placed(text, passes);
    return async () => {
      const report = await chain.reportAsync(value, { compile });
      return report.valid ? report.value : report.getFullMessage();
    };
  };
  const measure = async ({ title, small, large }: Text): Promise<void> => {
    for (const compile of [false, true]) {
      const growth = await growthOf(runOn(small, compile), runOn(large, compile), isPast);
      cases.push({ name, title, ...growth });
    }
  };

  let worst: { text: Text; large: number }[] = [];
  for (const texts of [common, textsLike(passes)]) {
    for (const text of texts) {
      tried++;
      const small = await millisecondsOf(runOn(text.small));
      // At ten times the size it might never end.
      if (small > LONGEST_MS && (await millisecondsOf(runOn(text.small))) > LONGEST_MS) {
        cases.push({ name, title: text.title, small, large: Infinity });
        return;
      }
      const large = await millisecondsOf(runOn(text.large));
      if (isPast({ small, large })) await measure(text);
      else worst = [...worst, { text, large }].sort((a, b) => b.large - a.large).slice(0, RETRIED);
    }
  }
  for (const { text } of worst) await measure(text);
}

function isSlow({ large }: Growth): boolean {
  return large > LONGEST_MS;
}

function isPast(growth: Growth): boolean {
  return isSlow(growth) || isSteep(growth);
}

/** A rule for lists or objects gets the text as its items, or as a key and as every value. */
function placed(text: string, passing: unknown): unknown {
  if (Array.isArray(passing)) return [text, text];
  if (passing?.constructor !== Object) return text;
  return Object.fromEntries([...Object.keys(passing), text].map((key) => [key, text]));
}

function worstOfEachRule(badness: (one: Case) => number): Case[] {
  const seen = new Set<string>();
  return cases
    .toSorted((a, b) => badness(b) - badness(a))
    .filter(({ name }) => !seen.has(name) && seen.add(name));
}
