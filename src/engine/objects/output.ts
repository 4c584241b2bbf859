import type { Place } from '../../messages/place.js';
import { setOwn } from '../../values/own-keys.js';
import type { Instance } from '../body.js';
import type { Context } from '../context.js';
import { readKey, type Layout } from './field.js';

type Plain = Record<string, unknown>;

/** The object that holds the fields' outputs, and whatever else the layout keeps. */
export function buildOutput(layout: Layout, object: object, outputs: readonly unknown[]): object {
  const { fields, byKey, unknownKeys } = layout;
  if (
    unknownKeys === 'leave' &&
    fields.every((field, at) => Object.is(outputs[at], readKey(object, field)))
  ) {
    return object;
  }
  const output = emptyLike(object);
  setFields(output, layout, object, outputs);
  if (unknownKeys === 'keep' || unknownKeys === 'leave')
    copyKeys(output, object, (key) => !byKey.has(key));
  return output;
}

export function emptyLike(object: object): Plain {
  return (Array.isArray(object) ? [] : {}) as Plain;
}

export function setFields(
  output: Plain,
  { fields }: Layout,
  object: object,
  outputs: readonly unknown[],
): void {
  fields.forEach((field, at) => {
    const value = outputs[at];
    // A field that was tried only because of another is not filled in.
    if (value === undefined || (field.triedWith && readKey(object, field) === undefined)) return;
    if (field.own) setOwn<unknown>(output, field.key, value);
    else output[field.key] = value;
  });
}

export function copyKeys(output: Plain, object: object, wanted: (key: string) => boolean): void {
  for (const key of Object.keys(object)) {
    if (wanted(key)) setOwn(output, key, (object as Plain)[key]);
  }
}

/** Fails each key that is not declared, and says whether there was none. */
export function rejectUnknown(
  object: object,
  declared: { has(key: string): boolean },
  reason: Instance,
  place: Place,
  context: Context,
): boolean {
  let passes = true;
  for (const key of Object.keys(object)) {
    if (declared.has(key)) continue;
    context.fail(reason, (object as Plain)[key], place.enter(key));
    if (context.full) return false;
    passes = false;
  }
  return passes;
}
