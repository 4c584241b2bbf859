// Long lists.

import { v, type Chain } from 'claimcheck';
import { handIn } from './findings.js';
import { cellsOf, growthOf, isSteep, STEEPEST, type Action } from './growth.js';

const RUNS_TO_GET_HOT = 120;

interface Trial {
  readonly title: string;
  readonly chain: Chain;
  readonly count: number;
  readonly item: (at: number) => unknown;
  readonly compile: boolean;
  /** How many issues are due. With any, the report must be truncated. */
  readonly issues: number;
}

const record = v.shape({ id: v.intType().min(0), name: v.alnum().length(1, 20), on: v.boolType() });
const good = (id: number): object => ({ id, name: `user${id}`, on: id % 2 === 0 });
const records = { chain: v.arrayOf(record), count: 1_000_000, item: good, issues: 0 };
const bad = { ...records, item: (id: number) => ({ ...good(id), on: 'yes' }), issues: 1000 };
const unique = { chain: v.unique(), count: 200_000, compile: true, issues: 0 };

const TRIALS: readonly Trial[] = [
  { title: 'valid records, compiled', ...records, compile: true },
  { title: 'valid records, interpreted', ...records, compile: false },
  { title: 'bad records, compiled', ...bad, compile: true },
  { title: 'bad records, interpreted', ...bad, compile: false },
  { title: '`unique` on objects', ...unique, item: good },
  { title: '`unique` on objects that differ inside', ...unique, item: (id) => ({ a: [{ id }] }) },
  { title: '`unique` on multiples of 2^64', ...unique, item: (id) => BigInt(id) << 64n },
];

const rows: string[][] = [];
const breaches: string[] = [];
for (const trial of TRIALS) {
  const { title, chain, count, item } = trial;
  for (let run = 0; run < RUNS_TO_GET_HOT; run++) chain.report([item(run)]);
  const [small, large] = [actionOf(trial, count / 10), actionOf(trial, count)];
  const growth = await growthOf(small, large, isSteep);
  rows.push([title, count.toLocaleString('en'), ...cellsOf(growth)]);
  if (isSteep(growth)) breaches.push(`${title} grows over ${STEEPEST} times`);
}

handIn({
  caption: 'Long lists, through `report`. Bad records give 1,000 issues and `truncated`.',
  head: ['list', 'items', 'a tenth, ms', 'all, ms', 'ratio'],
  rows,
  breaches,
});

function actionOf({ title, chain, item, compile, issues }: Trial, count: number): Action {
  const list = Array.from({ length: count }, (_, at) => item(at));
  return () => {
    const report = chain.report(list, { compile });
    if (report.issues.length !== issues || !(report.valid || report.truncated)) {
      throw new Error(`${title}: a wrong report, with ${report.issues.length} issues`);
    }
    return report;
  };
}
