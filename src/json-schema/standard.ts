export type StandardJsonSchema = object;

export function standardJsonSchema(): StandardJsonSchema {
  return {};
}
