/**
 * The parameters for `fc.assert`. The seed is fixed so that a run can be repeated. `npm run fuzz`
 * multiplies the runs by `FUZZ_FACTOR`, and `FUZZ_SEED` picks other cases.
 */
export function seeded(runs) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 20261221),
    numRuns: runs * Number(process.env.FUZZ_FACTOR ?? 1),
  };
}
