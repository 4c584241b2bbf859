type LivrRule = string | Readonly<Record<string, unknown>>;

/** A LIVR document: for each field a rule, or a list of them. */
export type LivrRules = Readonly<Record<string, LivrRule | readonly LivrRule[]>>;

/** A name for some rules. */
export interface LivrAlias {
  readonly name: string;
  readonly rules: LivrRule | readonly LivrRule[];
  /** The one code for all of their failures. */
  readonly error?: string | undefined;
}
