/** What a form or a JSON body holds where nothing was entered. */
export type Empty = undefined | null | '';

export const EMPTIES: readonly Empty[] = [undefined, null, ''];

export function isEmpty(value: unknown): value is Empty {
  return value === undefined || value === null || value === '';
}
