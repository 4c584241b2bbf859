import type { Code, Site } from '../../engine/compiler/code.js';
import type { Context } from '../../engine/context.js';
import { Items } from '../../engine/nodes/items.js';
import type { Outcome } from '../../engine/outcome.js';
import type { Failure } from '../../messages/failure.js';
import type { Notes } from '../../messages/place.js';
import { Place } from '../../messages/place.js';

/** The length of each list on the way to a failure, by the list's dotted path. */
export function listLengthsOf({ meta }: Pick<Notes, 'meta'>): Record<string, number> | undefined {
  return meta?.['listLengths'] as Record<string, number> | undefined;
}

/**
 * LIVR's errors for a list have a `null` for each good item, those after the last bad one too. A
 * path cannot tell how many they are, so the items' failures carry the length in their `meta`.
 */
export class List extends Items {
  override walk(value: unknown, place: Place, context: Context, want: boolean): Outcome {
    const { failures = [] } = context;
    const first = failures.length;
    return context.after(super.walk(value, place, context, want), (outcome) => {
      noteLength(failures, first, value, place);
      return outcome;
    });
  }

  override emit(code: Code, site: Site): string {
    if (!site.collects) return super.emit(code, site);
    const failures = code.let(`${code.context(site)}.failures`);
    const args = [failures, code.let(`${failures}.length`), site.input, code.placeOf(site.place)];
    const fail = `{ ${code.constant(noteLength)}(${args.join()}); ${site.fail} }`;
    return super.emit(code, { ...site, fail });
  }
}

function noteLength(failures: Failure[], first: number, list: unknown, listPlace: Place): void {
  if (first === failures.length || !Array.isArray(list)) return;
  const path = listPlace.path.join('.');
  for (let at = first; at < failures.length; at++) {
    const failure = failures[at] as Failure;
    const { up, key, holder, depth, notes } = failure.place;
    const meta = { ...notes.meta, listLengths: { [path]: list.length, ...listLengthsOf(notes) } };
    failures[at] = { ...failure, place: new Place(up, key, holder, depth, { ...notes, meta }) };
  }
}
