const FIELD = Symbol.for('claimcheck.reference');

/** Stands for a field of the nearest enclosing shape. Made by `v.ref`. */
export interface Reference {
  readonly '~field': string;
}

export function reference(field: string): Reference {
  return Object.freeze({ '~field': field, [FIELD]: true });
}

export function isReference(value: unknown): value is Reference {
  return typeof value === 'object' && value !== null && FIELD in value;
}
