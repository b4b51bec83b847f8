/** The grammar as plain data. */
export interface Grammar {
  readonly rules: Readonly<Record<string, readonly Part[]>>;
  readonly tokenTypes: readonly { readonly name: string; readonly number: number; readonly text?: string }[];
}

/** A string is the name of a rule. */
export type Part = string | Terminal | Choice;

export interface Terminal {
  /** The name of a token type, or of a category of them. */
  readonly token: string;
  /** The text of the one token that fits, or "name". */
  readonly text: string;
  readonly types: readonly number[];
}

export interface Choice {
  /** `OPTION` and `MANY` have one branch, which may be left out. */
  readonly call: "OR" | "OPTION" | "MANY";
  /** Its key in `DECISIONS` and `GATES`. */
  readonly place: string;
  readonly branches: readonly (readonly Part[])[];
  /** The token types that begin each branch. Empty where a decision chooses. */
  readonly starts: readonly (readonly number[])[];
}
