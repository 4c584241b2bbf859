export type PathKey = string | number;

/** One failure, as plain data that survives JSON. */
export interface Issue {
  /** The rule's name; under `not`, `not.` and the name. */
  readonly id: string;
  readonly path: PathKey[];
  /** Plain text. Put it in a page as text, never as markup. */
  readonly message: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly code?: string;
  readonly meta?: Readonly<Record<string, unknown>>;
  /** The issues of the alternatives, of which one has to be mended. */
  readonly children?: Issue[];
}

/** What a template function is given: the issue with its stock message, its name and its value. */
export interface TemplateIssue extends Issue {
  readonly name: string;
  /** The value that failed, or `undefined` if its chain is `sensitive`. */
  readonly input: unknown;
}

/** Text with placeholders such as `{name}`, or a function that returns the finished message. */
export type Template = string | ((issue: TemplateIssue) => string);
