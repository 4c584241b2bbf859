import type { Detail, Failure, Reason } from '../messages/failure.js';
import type { PathKey } from '../messages/issue.js';
import type { Place } from '../messages/place.js';
import type { Node } from './node.js';
import { FAILED, raise, type Outcome, type Procedure } from './outcome.js';
import { after, attempt, drive, Pending } from './pending.js';
import type { Run } from './run.js';

/** Gives references the fields of the nearest enclosing shape. */
export interface Scope {
  /** Raises a signal if the field has failed. */
  read(field: string): Outcome;
  placeOf(field: string): Place;
}

/** What the shapes that meet on one object know of each other. */
export interface Meeting {
  /** For each output of a shape, where it came from. */
  readonly origins: Map<unknown, unknown>;
  /** The shapes seen so far. Absent inside a condition, whose shapes declare nothing. */
  readonly visits?: Visit[];
}

export interface Visit {
  /** Reports unknown keys, once every shape that might declare them has been seen. */
  settle(visits: readonly Visit[], context: Context): boolean;
}

interface Parts {
  readonly failures?: Failure[] | undefined;
  readonly room?: number;
  readonly warnings?: Failure[] | undefined;
  readonly scope?: Scope | undefined;
  readonly meeting?: Meeting | undefined;
  readonly nested?: boolean;
}

const TOO_DEEP = { id: 'maxDepth', builtIn: true };

/** How a part of a run is walked: for a verdict alone, or collecting failures as well. */
export class Context implements Parts {
  #deciding: Context | undefined;

  constructor(
    readonly run: Run,
    /** Absent when only the verdict is wanted. */
    readonly failures?: Failure[],
    /** How many failures end the walk. */
    readonly room: number = 0,
    readonly warnings?: Failure[],
    readonly scope?: Scope,
    readonly meeting?: Meeting,
    /** Whether the failures are an alternative's, which draw on the run's `spare`. */
    readonly nested: boolean = false,
  ) {}

  with(changes: Parts): Context {
    const { failures, room, warnings, scope, meeting, nested }: Parts = {
      ...(this as Parts),
      ...changes,
    };
    return new Context(this.run, failures, room, warnings, scope, meeting, nested);
  }

  /** For conditions, branches and `not`: the same short-circuit walk under every run method. */
  get deciding(): Context {
    if (this.failures === undefined && this.meeting?.visits === undefined) return this;
    const { run, scope, meeting } = this;
    const apart = meeting && { origins: meeting.origins };
    return (this.#deciding ??= new Context(run, undefined, 0, undefined, scope, apart));
  }

  /** Collects as this one does, but the shapes in it declare nothing to those around. */
  get apart(): Context {
    return this.meeting?.visits === undefined
      ? this
      : this.with({ meeting: this.deciding.meeting });
  }

  /** After a failure: whether the walk should stop. */
  get full(): boolean {
    const { failures } = this;
    if (failures === undefined) return true;
    return failures.length >= this.room || (this.nested && this.run.spare <= 0);
  }

  /** `want` is false where nothing reads the output, so that containers need not build one. */
  walk(node: Node, value: unknown, place: Place, want: boolean): Outcome {
    const unit = this.run.units?.find(node, place, this, want);
    return unit === undefined ? node.walk(value, place, this, want) : unit(value, place, this);
  }

  /** Walks the member of a container at `place`. One that passes a quick test needs no place. */
  member(
    node: Node,
    value: unknown,
    key: PathKey,
    holder: unknown,
    place: Place,
    want: boolean,
  ): Outcome {
    const { quick } = node;
    if (quick === undefined) return this.walk(node, value, place.enter(key, holder), want);
    if (quick(value)) return value;
    return this.failures === undefined
      ? FAILED
      : node.explain(value, place.enter(key, holder), this);
  }

  fail(reason: Reason, input: unknown, place: Place, detail?: Detail): typeof FAILED {
    const { failures } = this;
    if (failures !== undefined && failures.length < this.room) {
      const at = detail?.path === undefined ? place : place.blame(detail.path);
      failures.push({ reason, place: at, input, detail, issue: undefined });
      if (this.nested) this.run.spare--;
    }
    return FAILED;
  }

  /** Takes over failures that were collected on the side. */
  adopt(found: readonly Failure[], into = this.failures, room = this.room): void {
    for (const failure of found) if (into !== undefined && into.length < room) into.push(failure);
  }

  /** Called before going below a place. */
  descend(place: Place): void {
    if (place.depth >= this.run.settings.maxDepth)
      raise(tooDeep(place, this.run.root, place.depth));
  }

  isPending(outcome: Outcome): outcome is Pending {
    return this.run.scheduler !== undefined && outcome instanceof Pending;
  }

  after(outcome: Outcome, next: (settled: unknown) => Outcome): Outcome {
    return after(outcome, next);
  }

  attempt(body: () => Outcome, recover: (thrown: unknown) => Outcome): Outcome {
    return attempt(body, recover);
  }

  drive(procedure: Procedure): Outcome {
    return drive(procedure);
  }

  defer(promise: Pending['promise']): Outcome {
    return new Pending(promise);
  }
}

export function tooDeep(place: Place, input: unknown, max: number): Failure {
  const reason = { rule: TOO_DEEP, body: { params: { max } } };
  let root = place;
  while (root.up !== undefined) root = root.up;
  // It is the whole input that is too deep, and a path of hundreds of keys would help nobody.
  return { reason, place: root.forParts(), input, detail: undefined };
}
