import type { Typed } from '../builder/inference.js';
import { toJsonSchema, type JsonSchemaOptions } from './to-json-schema.js';

interface ConverterOptions {
  readonly target: string;
  /** May hold `unrepresentable`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type Converter = (options: ConverterOptions) => Record<string, unknown>;

/** Standard JSON Schema, through which frameworks ask a chain for its schema. */
export interface StandardJsonSchema {
  readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
}

/** @internal */
export function standardJsonSchema(chain: Typed): StandardJsonSchema {
  const converter =
    (io: JsonSchemaOptions['io']): Converter =>
    (options?: ConverterOptions) => {
      // Other library options may be meant for `validate`. These two are checked by the export.
      const unrepresentable = options?.libraryOptions?.['unrepresentable'];
      return toJsonSchema(chain, {
        target: options?.target,
        io,
        unrepresentable,
      } as JsonSchemaOptions);
    };
  return { jsonSchema: { input: converter('input'), output: converter('output') } };
}
