import type { Plain } from '../../builder/inference.js';
import type { FieldsSpec } from '../../engine/nodes/fields.js';
import type { Test } from '../../engine/nodes/test.js';
import { readChoice, readOptions } from '../arguments.js';
import { editShape } from './edit-shape.js';
import { fieldsOf, UNKNOWN_KEY } from './fields.js';

export interface ShapeOptions {
  readonly unknownKeys?: 'strip' | 'keep' | 'reject' | undefined;
}

/** An output type with the keys that `unknownKeys: 'keep'` lets through. */
export type Kept<Out, Options> = Options extends { unknownKeys: 'keep' }
  ? Plain<Out & Record<string, unknown>>
  : Out;

/** @internal What `shape` and `form` have in common. */
export function shapeSpec(guard: Test, fields: unknown, options: unknown): FieldsSpec {
  const { unknownKeys = 'strip' } = readOptions(options, ['unknownKeys']);
  return {
    guard,
    fields: fieldsOf(fields),
    unknownKeys: readChoice(unknownKeys, ['strip', 'keep', 'reject'] as const, '"unknownKeys"'),
    unknownKey: UNKNOWN_KEY,
    scoped: true,
    edit: editShape,
  };
}
