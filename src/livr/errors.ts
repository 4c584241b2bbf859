import { demand } from '../builder/demand.js';
import type { Issue, PathKey } from '../messages/issue.js';
import { toSnakeCase } from '../reading/builder.js';
import { getOwn, setOwn } from '../values/own-keys.js';
import { listLengthsOf } from './nodes/list.js';

/** An error code, or the codes of an object's fields or of a list's items. */
export type LivrErrors = string | (LivrErrors | null)[] | { [field: string]: LivrErrors };

type Branch = Record<PathKey, LivrErrors | null>;

/**
 * LIVR's tree of error codes for a report or an exception, or `null` if it has no issues.
 *
 * @example
 * livrErrors(fromLivr({ name: 'required' }).report({})); // { name: 'REQUIRED' }
 */
export function livrErrors(report: { readonly issues: readonly Issue[] }): LivrErrors | null {
  const { issues } = Object(report) as Partial<typeof report>;
  demand(
    issues?.length !== undefined,
    'livrErrors(): it takes the result of report(), or the exception of claim() or check()',
  );
  const top: Branch = {};
  for (const issue of issues) plant(top, issue);
  return top['root'] ?? null;
}

/** Puts an issue's code at its path, unless an earlier one stands at or above that place. */
function plant(top: Branch, issue: Issue): void {
  const { path, code = toSnakeCase(issue.id).replace('.', '_').toUpperCase() } = issue;
  let [branch, slot]: [Branch, PathKey] = [top, 'root'];
  for (const [depth, key] of path.entries()) {
    const next: LivrErrors = getOwn(branch, slot) ?? (typeof key === 'number' ? [] : {});
    if (typeof next === 'string') return;
    if (Array.isArray(next) && typeof key === 'number') {
      const length = getOwn(listLengthsOf(issue), path.slice(0, depth).join('.')) ?? key + 1;
      while (next.length < length) next.push(null);
    }
    setOwn<unknown>(branch, slot, next);
    [branch, slot] = [next as Branch, key];
  }
  if ((getOwn(branch, slot) ?? null) === null) setOwn<unknown>(branch, slot, code);
}
