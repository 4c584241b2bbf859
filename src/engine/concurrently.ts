import type { Context } from './context.js';
import { MAY_WAIT, type Node } from './node.js';
import { FAILED, isSignal, type Outcome } from './outcome.js';

type Visit = (index: number, context: Context) => Outcome;

interface Task {
  readonly context: Context;
  result?: { readonly output: unknown } | { readonly thrown: unknown };
}

export function mayWait(node: Node, { run }: Context): boolean {
  return run.scheduler !== undefined && (node.flags & MAY_WAIT) !== 0;
}

/**
 * Visits a container's members side by side, and gives the list of their outcomes, cut short where
 * a sync walk would have stopped. Results count in order, so timing changes no verdict or report.
 */
export function concurrently(count: number, context: Context, visit: Visit): Outcome {
  const { concurrency, maxIssues } = context.run.settings;
  const promise = new Promise<readonly [unknown[]]>((resolve, reject) => {
    const outcomes: unknown[] = [];
    const tasks = new Map<number, Task>();
    let started = 0;
    let running = 0;
    let found = 0;
    let enough = false;
    let done = false;

    const fail = (thrown: unknown): void => {
      done = true;
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as thrown
      reject(thrown);
    };

    const record = (task: Task, result: NonNullable<Task['result']>): void => {
      task.result = result;
      found += task.context.failures?.length ?? 0;
      enough ||= 'thrown' in result || (result.output === FAILED && found >= context.room);
      // When collecting, every member's code runs, so a bug need not wait for those before it.
      const collects = context.failures !== undefined && context.room > 1;
      if ('thrown' in result && collects && !isSignal(result.thrown)) fail(result.thrown);
    };

    const start = (index: number): void => {
      const { failures, warnings, meeting } = context;
      const task: Task = {
        context: context.with({
          failures: failures && [],
          warnings: warnings && [],
          meeting: meeting?.visits ? { ...meeting, visits: [] } : meeting,
        }),
      };
      tasks.set(index, task);
      const resume = (result: NonNullable<Task['result']>): void => {
        running--;
        record(task, result);
        advance();
      };
      try {
        const output = visit(index, task.context);
        if (!context.isPending(output)) return record(task, { output });
        running++;
        output.promise.then(
          ([settled]) => resume({ output: settled }),
          (thrown: unknown) => resume({ thrown }),
        );
      } catch (thrown) {
        record(task, { thrown });
      }
    };

    const advance = (): void => {
      while (!done) {
        const first = tasks.get(outcomes.length);
        if (first?.result !== undefined) {
          tasks.delete(outcomes.length);
          context.adopt(first.context.failures ?? []);
          context.adopt(first.context.warnings ?? [], context.warnings, maxIssues);
          for (const seen of first.context.meeting?.visits ?? [])
            context.meeting?.visits?.push(seen);
          if ('thrown' in first.result) return fail(first.result.thrown);
          outcomes.push(first.result.output);
          done = first.result.output === FAILED && context.full;
        } else if (!enough && started < count && running < concurrency) start(started++);
        else if (first === undefined) done = true;
        else return;
      }
      resolve([outcomes]);
    };

    advance();
  });
  return context.defer(promise);
}

/** The same for members that never wait. */
export function inTurn(count: number, context: Context, visit: Visit): unknown[] {
  const outcomes: unknown[] = [];
  for (let index = 0; index < count; index++) {
    const outcome = visit(index, context);
    outcomes.push(outcome);
    if (outcome === FAILED && context.full) break;
  }
  return outcomes;
}
