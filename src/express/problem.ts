import type { Issue } from '../messages/issue.js';
import type { FailedReport } from '../messages/report.js';

/** The body of a 422 answer: problem details by RFC 9457, with the issues. */
export interface ValidationProblem {
  readonly type: 'about:blank';
  readonly title: string;
  readonly status: 422;
  /** Each path starts with the part of the request: `body`, `query`, `params` or `headers`. */
  readonly issues: Issue[];
  /** Whether `maxIssues` left some issues out. */
  readonly truncated: boolean;
}

/** @internal */
export function toProblem(failed: ReadonlyMap<string, FailedReport>): ValidationProblem {
  return {
    type: 'about:blank',
    // With that type, the title is the status's phrase (RFC 9457, section 4.2.1).
    title: 'Unprocessable Content',
    status: 422,
    issues: [...failed].flatMap(([part, { issues }]) => within(part, issues)),
    truncated: [...failed.values()].some(({ truncated }) => truncated),
  };
}

function within(part: string, issues: readonly Issue[]): Issue[] {
  return issues.map((issue) => ({
    ...issue,
    path: [part, ...issue.path],
    ...(issue.children && { children: within(part, issue.children) }),
  }));
}
