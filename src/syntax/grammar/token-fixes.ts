/** Fits tokens to java-parser's grammar where that falls short of Java 25. */
import { type Token, words } from "../scan.ts";
import { Lookahead } from "./lookahead.ts";

/**
 * Joins `non-sealed` where it is a modifier. Puts an empty `this.` before `<T>this(...)` and `<T>super(...)`, so that
 * they too can be read as calls.
 */
export function regroup(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(mayRegroup)) return tokens;
  const ahead = new Lookahead(tokens);
  const regrouped: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.text === "non" && isNonSealed(ahead, index)) {
      index += 2;
      regrouped.push({ ...token, kind: "symbol", text: "non-sealed", end: tokens[index].end });
      continue;
    }
    if (opensLeadingAngles(token, index, tokens) && ahead.isConstructorCall(ahead.skipAngles(index))) {
      regrouped.push({ ...token, text: "this", end: token.start }, { ...token, text: ".", end: token.start });
    }
    regrouped.push(token);
  }
  return regrouped;
}

const STATEMENT_BOUNDS = words("{ } ;");

const opensLeadingAngles = ({ text }: Token, index: number, tokens: readonly Token[]): boolean =>
  text === "<" && index > 0 && STATEMENT_BOUNDS.has(tokens[index - 1].text);

const mayRegroup = (token: Token, index: number, tokens: readonly Token[]): boolean =>
  token.text === "non" || opensLeadingAngles(token, index, tokens);

function isNonSealed(ahead: Lookahead, index: number): boolean {
  return ahead.isJoinedTo(index, "-") && ahead.isJoinedTo(index + 1, "sealed") && ahead.continuesClassHeader(index + 3);
}

/** The name of the token type that a token must pass as, where that is not the type that its text has. */
export function disguise(ahead: Lookahead, index: number): string | undefined {
  switch (ahead.text(index)) {
    case "this":
    case "super":
      return ahead.isConstructorCall(index) ? "Identifier" : undefined;
    case "module":
      return ahead.text(index - 1) === "import" && ahead.isIdentifier(index + 1) ? "Static" : undefined;
    case "<<":
      return "Modulo";
    default:
      return undefined;
  }
}
