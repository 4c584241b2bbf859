/** One case of a public test suite, after it has been run. */
export interface Case {
  /** The rule, or for a suite of folders the case's folder, such as `negative/01-required`. */
  readonly rule: string;
  readonly args?: readonly unknown[];
  readonly input?: unknown;
  /** What was expected and what came instead. It is `undefined` where we agree with the suite. */
  readonly difference: string | undefined;
}

/** Cases that are counted together. */
export interface Suite {
  /** As it is printed, such as `livr-extra`. */
  readonly name: string;
  /** Runs every case. `folder` holds all the suites; a missing or malformed file may throw. */
  run(folder: string): Case[];
}
