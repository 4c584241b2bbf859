// An alias, which users' declarations can spell out.
type BlobMembers = {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): Promise<ArrayBuffer>;
  text(): Promise<string>;
};

type Declared<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

/** The platform's `File`, or its main members in a program that has neither DOM nor Node types. */
export type NamedUpload = Declared<'File', BlobMembers & { readonly name: string }>;

/** A `File` or a `Blob`. */
export type Upload = NamedUpload | Declared<'Blob', BlobMembers>;

/** Goes by the tag, which other realms and polyfills share and which parsed data cannot have. */
export function isUpload(value: unknown): value is Upload {
  const tag = Object.prototype.toString.call(value);
  if (tag !== '[object File]' && tag !== '[object Blob]') return false;
  try {
    const { size, type, name = '' } = value as Partial<NamedUpload>;
    return typeof size === 'number' && typeof type === 'string' && typeof name === 'string';
  } catch {
    // The getters refuse an object that only inherits from the prototype.
    return false;
  }
}
