import { v } from 'claimcheck/all';
import type { Case } from './suite.js';

/** A case that asks for the verdict of `v[rule](...args).validate(input)`. */
export interface RuleCase {
  readonly rule: string;
  readonly args: readonly unknown[];
  readonly input: unknown;
  readonly valid: boolean;
}

type Rules = Record<string, (...args: unknown[]) => { validate(input: unknown): boolean }>;

export function runRuleCase({ rule, args, input, valid }: RuleCase): Case {
  const expected = valid ? 'passes' : 'fails';
  const actual = outcomeOf(rule, args, input);
  const difference = actual === expected ? undefined : `${expected} there, but ${actual} here`;
  return { rule, args, input, difference };
}

function outcomeOf(rule: string, args: readonly unknown[], input: unknown): string {
  try {
    const chain = (v as unknown as Rules)[rule]?.(...args);
    if (chain === undefined) return 'is no rule';
    return chain.validate(input) ? 'passes' : 'fails';
  } catch (error) {
    return `throws (${String(error)})`;
  }
}
