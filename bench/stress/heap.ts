// What many runs leave behind.

import { v } from 'claimcheck';
import { handIn } from './findings.js';

const RUNS = 10_000_000;
const WARM_UP = 100_000;
/** One byte kept from each run would be ten times this. */
const MOST_GROWTH_MB = 1;

const user = v.shape({ name: v.alnum().length(4, 64), age: v.toInt().min(18) });

/** Each says whether its value passed. Every tenth value is bad, and no two are the same. */
const LOOPS: Readonly<Record<string, (name: string, at: number) => boolean>> = {
  'chains built inline': (name, at) =>
    v
      .stringType()
      .alnum()
      .length(4, 64 + at)
      .validate(name),
  'runs of one chain': (name, at) => user.report({ name, age: 18 + at }).issues.length === 0,
};

const results = Object.entries(LOOPS).map(([title, passes]) => {
  const heapAfter = (runs: number): number => {
    for (let at = 0; at < runs; at++) {
      const isGood = at % 10 !== 0;
      if (passes((isGood ? 'user' : 'user ') + at, at) !== isGood) {
        throw new Error(`${title}: a wrong verdict in run ${at}`);
      }
    }
    (gc as () => void)();
    return process.memoryUsage().heapUsed / 2 ** 20;
  };
  return { title, before: heapAfter(WARM_UP), after: heapAfter(RUNS) };
});

handIn({
  caption: 'The heap in use, after a full collection.',
  head: ['ten million', 'before, MB', 'after, MB'],
  rows: results.map(({ title, before, after }) => [title, before.toFixed(1), after.toFixed(1)]),
  breaches: results
    .filter(({ before, after }) => after - before > MOST_GROWTH_MB)
    .map(({ title }) => `ten million ${title} leave over ${MOST_GROWTH_MB} MB behind`),
});
