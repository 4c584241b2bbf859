import { inRounds, node, table } from './measure.js';
import { WORKLOADS, type Workload } from './workloads.js';

export const TITLES: Readonly<Record<string, string>> = {
  claimcheck: 'claimcheck',
  interpreted: 'compile: false',
  arktype: 'ArkType',
  zod: 'Zod',
  typebox: 'TypeBox',
  ajv: 'Ajv',
  valibot: 'Valibot',
  livr: 'livr',
};

/** Nanoseconds a call, by library. */
export type Row = readonly [workload: Workload, times: ReadonlyMap<string, number>];

export function measureSpeed(rounds: number): Row[] {
  const runs = inRounds(rounds, Object.keys(TITLES), (name) => {
    return JSON.parse(node('--import', 'tsx', 'bench/worker.ts', name)) as Record<string, number>;
  });
  return (Object.keys(WORKLOADS) as Workload[]).map((workload) => {
    const times = [...runs].flatMap(([name, results]) => {
      const found = results.flatMap((result) => result[workload] ?? []);
      return found.length === 0 ? [] : [[name, Math.min(...found)] as const];
    });
    return [workload, new Map(times)];
  });
}

export const showTime = (ns: number): string => Math.round(ns).toLocaleString('en');

export function speedTables(rows: readonly Row[]): string {
  const names = Object.keys(TITLES);
  const ratio = (peer?: number, ours?: number): string =>
    peer === undefined || ours === undefined ? '' : (peer / ours).toFixed(2);
  const ratios = rows.map(([workload, times]) => {
    const peers = [...times].filter(([name]) => names.indexOf(name) > 1);
    const [fastest, time] = peers.reduce((best, peer) => (peer[1] < best[1] ? peer : best));
    return [
      workload,
      TITLES[fastest] as string,
      ratio(time, times.get('claimcheck')),
      ratio(times.get('valibot'), times.get('interpreted')),
    ];
  });
  const all = rows.map(([workload, times]) => [
    workload,
    ...names.map((name) => (times.has(name) ? showTime(times.get(name) as number) : '')),
  ]);
  return [
    table(
      ['workload', 'fastest peer', 'our speed over its', '`compile: false` over Valibot'],
      ratios,
    ),
    table(['ns a call', ...Object.values(TITLES)], all),
  ].join('\n\n');
}
