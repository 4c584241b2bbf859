import { getOwn } from './values/own-keys.js';

/** The rules of other entry points. A test holds this to the packages, which are too big to import. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  phone: 'phone mobilePhone',
  registries: 'subdivisionCode publicDomainSuffix',
  files: 'path exists file directory symbolicLink readable writable executable size mimetype image',
};

/** What other libraries call our rules and methods. */
const KNOWN_AS: Readonly<Record<string, string>> = {
  any: 'alwaysValid()',
  array: 'arrayOf(chain) or arrayType()',
  boolean: 'boolType()',
  discriminatedUnion: 'variant(key, shapes)',
  enum: 'in(values)',
  integer: 'intType()',
  literal: 'equals(value)',
  matches: 'regex(pattern)',
  nullish: 'nullable().undefinable()',
  object: 'shape(fields) or objectType()',
  refine: 'callback(fn)',
  union: 'anyOf(...chains)',
};

/** What to write in place of a name that `v` lacks, where spelling alone does not tell. */
export function advise(name: string): string | undefined {
  const [entry] =
    Object.entries(ELSEWHERE).find(([, names]) => names.split(' ').includes(name)) ?? [];
  if (entry !== undefined) {
    return `import { ${entry} } from 'claimcheck/${entry}' and use v.with(${entry}), or import v from 'claimcheck/all'`;
  }
  const ours = getOwn(KNOWN_AS, name);
  return ours && `did you mean ${ours}?`;
}
