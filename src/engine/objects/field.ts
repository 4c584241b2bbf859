import type { Notes, Place } from '../../messages/place.js';
import type { Instance } from '../body.js';
import type { Context } from '../context.js';
import { LAZY, reach, WARNS, type Node } from '../node.js';
import { isAnnotation } from '../nodes/annotation.js';
import type { Leaf } from '../nodes/leaf.js';
import type { Wrapper } from '../nodes/wrapper.js';
import { FAILED, type Outcome } from '../outcome.js';

export interface Field {
  readonly key: string;
  readonly node: Node;
  /** Whether an inherited property counts as missing. `Object.hasOwn` is slow, so most do not. */
  readonly own: boolean;
  /** The one failure of a missing key. Without it, the node's failures on `undefined` stand. */
  readonly missing?: Instance | undefined;
  /** If given, a missing key is not tried at all, unless one of these keys is present. */
  readonly triedWith?: readonly string[] | undefined;
}

/** What an object's output holds besides its declared keys. */
export type UnknownKeys =
  | 'strip'
  | 'keep'
  | 'reject'
  /** As `keep`, and where no field changed, the output is the input itself. */
  | 'leave';

/** The part of a fields node that decides what becomes of an object's keys. */
export interface Layout {
  readonly fields: readonly Field[];
  readonly byKey: ReadonlyMap<string, Field>;
  readonly unknownKeys: UnknownKeys;
  /** The failure of a rejected key. */
  readonly unknownKey: Instance | undefined;
}

export function readKey(object: object, { key, own }: Pick<Field, 'key' | 'own'>): unknown {
  return own && !Object.hasOwn(object, key) ? undefined : (object as Record<string, unknown>)[key];
}

export function isLeftOut(field: Field, object: object, { byKey }: Layout): boolean {
  const isMissing = (key: string): boolean =>
    readKey(object, byKey.get(key) as Field) === undefined;
  return field.triedWith !== undefined && isMissing(field.key) && field.triedWith.every(isMissing);
}

export function visitField(
  field: Field,
  object: object,
  layout: Layout,
  place: Place,
  context: Context,
  want: boolean,
): Outcome {
  const { node, key, missing } = field;
  const value = readKey(object, field);
  if (value === undefined && isLeftOut(field, object, layout)) return undefined;
  if (value !== undefined || missing === undefined || context.failures === undefined) {
    return context.member(node, value, key, object, place, want);
  }
  const at = place.enter(key, object);
  const warns = context.warnings !== undefined && node.flags & (WARNS | LAZY);
  const aside = warns ? context.with({ failures: [], room: 1 }) : context.deciding;
  return context.after(aside.walk(node, value, at, want), (outcome) =>
    outcome === FAILED ? context.fail(missing, value, notesOf(node).reduce(noted, at)) : outcome,
  );
}

function noted(place: Place, notes: Notes): Place {
  return place.noted(notes);
}

/** The notes that speak for a whole field, outermost first: its label, and words for its absence. */
export function notesOf(node: Node): Notes[] {
  const carried = reach([node], (part) => (part.kind === 'choice' ? [] : part.carriers));
  return carried.filter(isAnnotation).map(({ inner, notes }) => {
    const { effect, reason } = inner as Partial<Wrapper> & { reason?: Instance };
    const isWhole = effect === 'summary' && reason === undefined;
    const asksPresence = (inner as Partial<Leaf>).body?.presence === true;
    return isWhole || asksPresence ? notes : { label: notes.label, sensitive: notes.sensitive };
  });
}
