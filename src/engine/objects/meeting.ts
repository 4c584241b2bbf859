import type { Place } from '../../messages/place.js';
import { isPlainObject } from '../../values/kind.js';
import type { Context, Visit } from '../context.js';
import { readKey, type Field, type Layout } from './field.js';
import { buildOutput, copyKeys, emptyLike, rejectUnknown, setFields } from './output.js';

// Shapes that meet in a run add up by provenance. Each strips its output as usual, so no user code
// ever sees an unknown key, but records where the output came from. The next shape reads the keys
// that none has declared yet from that source.

interface Origin {
  readonly source: object;
  readonly layouts: readonly Layout[];
}

class ShapeVisit implements Visit, Origin {
  constructor(
    readonly source: object,
    readonly layouts: readonly Layout[],
    readonly place: Place,
    /** The visiting shape's failure for an unknown key, if it rejects them. */
    readonly unknownKey?: Layout['unknownKey'],
  ) {}

  settle(visits: readonly Visit[], context: Context): boolean {
    const groups = new Map<string, ShapeVisit[]>();
    for (const visit of visits as readonly ShapeVisit[]) {
      const position = JSON.stringify(visit.place.path);
      groups.set(position, [...(groups.get(position) ?? []), visit]);
    }
    let passes = true;
    for (const group of groups.values()) {
      const strict = group.find(({ unknownKey }) => unknownKey !== undefined);
      if (strict?.unknownKey === undefined) continue;
      const layouts = group.flatMap((visit) =>
        visit.source === strict.source ? visit.layouts : [],
      );
      const declared = { has: (key: string) => declares(layouts, key) };
      if (rejectUnknown(strict.source, declared, strict.unknownKey, strict.place, context))
        continue;
      if (context.full) return false;
      passes = false;
    }
    return passes;
  }
}

function originOf(value: unknown, { meeting }: Context): Origin | undefined {
  return meeting?.origins.get(value) as Origin | undefined;
}

function declares(layouts: readonly Layout[], key: string): boolean {
  return layouts.some(({ byKey }) => byKey.has(key));
}

/** The object to read fields from: earlier shapes' outputs, and the source's other keys. */
export function viewOf(
  value: object,
  fields: readonly Pick<Field, 'key' | 'own'>[],
  context: Context,
): object {
  const origin = originOf(value, context);
  if (origin === undefined) return value;
  const view = Object.assign(Object.create(null), origin.source) as Record<string, unknown>;
  for (const field of fields) {
    view[field.key] = readKey(declares(origin.layouts, field.key) ? value : origin.source, field);
  }
  return view;
}

/** Tells the meeting of a shape, or outside one rejects unknown keys at once. Says if it passes. */
export function visit(layout: Layout, value: object, place: Place, context: Context): boolean {
  const { meeting } = context;
  const unknownKey = layout.unknownKeys === 'reject' ? layout.unknownKey : undefined;
  if (meeting === undefined) {
    return (
      unknownKey === undefined || rejectUnknown(value, layout.byKey, unknownKey, place, context)
    );
  }
  const { source, layouts } = originOf(value, context) ?? { source: value, layouts: [] };
  const seen = new ShapeVisit(source, [...layouts, layout], place, unknownKey);
  if (meeting.visits === undefined) return seen.settle([seen], context);
  meeting.visits.push(seen);
  return true;
}

/** Lets the shapes of a union's branch declare their keys, now that it is the one that passed. */
export function declareOutput(output: unknown, place: Place, context: Context): void {
  const origin = originOf(output, context);
  if (origin !== undefined) {
    context.meeting?.visits?.push(new ShapeVisit(origin.source, origin.layouts, place));
  }
}

/** A shape's output, added to that of the shapes before it. The strictest way with keys holds. */
export function mergeOutput(
  layout: Layout,
  value: object,
  view: object,
  outputs: readonly unknown[],
  context: Context,
): object {
  const origin = originOf(value, context);
  const layouts = [...(origin?.layouts ?? []), layout];
  let output: object;
  if (origin === undefined) output = buildOutput(layout, value, outputs);
  else {
    const keeps = layouts.every(
      ({ unknownKeys }) => unknownKeys === 'keep' || unknownKeys === 'leave',
    );
    const merged = emptyLike(value);
    const stays = (key: string): boolean => keeps || declares(origin.layouts, key);
    copyKeys(merged, value, (key) => !layout.byKey.has(key) && stays(key));
    setFields(merged, layout, view, outputs);
    output = merged;
  }
  // An output that is the input itself needs a copy, for the input may be met again untouched.
  if (output === value) {
    if (!isPlainObject(value)) return value;
    output = { ...value };
  }
  context.meeting?.origins.set(output, { source: origin?.source ?? value, layouts });
  return output;
}
