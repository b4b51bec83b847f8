/** A Java file's decoded text. `path` is what diagnostics show. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** UTF-16 offsets into the file's text as the user wrote it; `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export interface Comment {
  readonly style: "line" | "block" | "doc";
  /** With its delimiters. */
  readonly text: string;
  readonly blankLineAfter: boolean;
  /** For a comment in the middle of a declaration or statement. */
  readonly inside?: InnerPlace;
  /** Set on a comment that javats writes for a tool to obey. */
  readonly isDirective?: boolean;
}

export interface InnerPlace {
  readonly beginsLine: boolean;
  readonly endsLine: boolean;
  /** Where an operand would start that the comment stands before, the likeliest first. */
  readonly before: readonly number[];
  /** Where an operand would end that the comment stands after. */
  readonly after: readonly number[];
}

/** The comments and spacing around a declaration, statement or switch case. */
export interface Trivia {
  /** A blank line precedes the node and its leading comments. */
  readonly blankLineBefore: boolean;
  /** Comments above the node, then those inside it that no inner node holds. */
  readonly leading: readonly Comment[];
  /** Comments after the node on its last line. */
  readonly trailing: readonly Comment[];
  /** The declaration is annotated `@Deprecated`. */
  readonly isDeprecated?: boolean;
}
