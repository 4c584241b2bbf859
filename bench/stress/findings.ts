/** What one part of the stress run, a process of its own, found. */
export interface Findings {
  readonly caption: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** A sentence for each bound that was passed. */
  readonly breaches: readonly string[];
}

export function handIn(findings: Findings): void {
  console.log(JSON.stringify(findings));
}
