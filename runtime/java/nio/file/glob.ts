import type { int } from "../../../core/primitives.ts";
import { separator } from "../../io/path-syntax.ts";
import { PatternSyntaxException } from "../../util/regex/PatternSyntaxException.ts";

function literal(text: string): string {
  return text.replace(/[^\w\u0080-\uffff]/g, "\\$&");
}

/** The regular expression, in Java's syntax, for a glob of `FileSystem.getPathMatcher`. */
export function globToRegex(glob: string): string {
  const fail = (description: string, index: int): never => {
    throw new PatternSyntaxException(description, glob, index);
  };
  const inName = `[^${literal(separator())}]`;
  let isInGroup = false;

  const bracket = (token: string, start: int): string => {
    const isNegated = token[1] === "!";
    const first = isNegated ? 2 : 1;
    const body = token.slice(first).replace(/\]$/, "");
    const members = body.replace(/([^-])-([^])|[^]/g, (part, low: string | undefined, high: string, offset: int) => {
      const index = start + first + offset;
      if (part === "/") fail("Explicit 'name separator' in class", index);
      if (low === undefined) return literal(part);
      return high < low ? fail("Invalid range", index) : `${literal(low)}-${literal(high)}`;
    });
    if (!token.endsWith("]")) fail("Missing ']", glob.length - 1);
    return `(?=${inName})[${isNegated ? "^" : ""}${members}]`;
  };

  const regex = glob.replace(/\\[^]?|\*\*|\[[^\]]*\]?|[^]/g, (token, index: int) => {
    if (token === "\\") fail("No character to escape", index);
    if (token[0] === "\\") return literal(token[1]);
    if (token[0] === "[") return bracket(token, index);
    if (token === "**") return ".*";
    if (token === "*") return `${inName}*`;
    if (token === "?") return inName;
    if (token === "/") return literal(separator());
    if (token === "{" && isInGroup) fail("Cannot nest groups", index);
    if (token === "{" || (token === "}" && isInGroup)) {
      isInGroup = !isInGroup;
      return isInGroup ? "(?:" : ")";
    }
    return token === "," && isInGroup ? "|" : literal(token);
  });
  return isInGroup ? fail("Missing '}", glob.length - 1) : regex;
}
