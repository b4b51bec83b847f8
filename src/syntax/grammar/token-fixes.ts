/** Fits tokens to java-parser's grammar where that falls short of Java 25. */
import type { Token } from "../scan.ts";
import { Lookahead } from "./lookahead.ts";

/**
 * Joins `non-sealed` where it is a modifier. Puts an empty `this.` before `<T>this(...)` and `<T>super(...)`, so that
 * they too can be read as calls.
 */
export function regroup(tokens: readonly Token[]): readonly Token[] {
  const ahead = new Lookahead(tokens);
  const regrouped: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.text === "non" && isNonSealed(ahead, index)) {
      index += 2;
      regrouped.push({ ...token, kind: "symbol", text: "non-sealed", end: tokens[index].end });
      continue;
    }
    if (
      token.text === "<" &&
      /^[{};]$/.test(ahead.text(index - 1)) &&
      isConstructorCall(ahead, ahead.skipAngles(index))
    ) {
      regrouped.push({ ...token, text: "this", end: token.start }, { ...token, text: ".", end: token.start });
    }
    regrouped.push(token);
  }
  return regrouped;
}

function isNonSealed(ahead: Lookahead, index: number): boolean {
  return ahead.isJoinedTo(index, "-") && ahead.isJoinedTo(index + 1, "sealed") && ahead.continuesClassHeader(index + 3);
}

function isConstructorCall(ahead: Lookahead, index: number): boolean {
  const text = ahead.text(index);
  return (text === "this" || text === "super") && ahead.text(index + 1) === "(";
}

/** The name of the token type that a token must pass as, where that is not the type that its text has. */
export function disguise(ahead: Lookahead, index: number): string | undefined {
  switch (ahead.text(index)) {
    case "this":
    case "super":
      return isConstructorCall(ahead, index) ? "Identifier" : undefined;
    case "module":
      return ahead.text(index - 1) === "import" && ahead.isIdentifier(index + 1) ? "Static" : undefined;
    case "<<":
      return "Modulo";
    default:
      return undefined;
  }
}
