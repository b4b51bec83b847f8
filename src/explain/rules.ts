/** The Java rules that shape the output. It imports nothing, so that a page can bundle it alone. */

export interface Rule {
  readonly title: string;
  /** What Java does, and how the output keeps it. Code is in backquotes. */
  readonly why: string;
  /** What a word-for-word port would have done. */
  readonly plainJavaScript: string;
  /** A section of the Java Language Specification, Java SE 25: `15.17.1`. */
  readonly jls: string;
}

export const RULES = {
  "int-multiplication": {
    title: "int multiplication wraps",
    why: "Java keeps the low 32 bits of a product, and so does `Math.imul`.",
    plainJavaScript: "`a * b` rounds above 2^53, so even `(a * b) | 0` can have the wrong low bits.",
    jls: "15.17.1",
  },
} as const satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES;

export const jlsUrl = (section: string): string =>
  `https://docs.oracle.com/javase/specs/jls/se25/html/jls-${section.split(".")[0]}.html#jls-${section}`;
