/**
 * `...` stands for code that the author left out, wherever it does not mark variable arguments.
 *   as a member, a statement or the rest of a list:  a comment
 *   as a value:                                      a call that fits any type, and throws
 */
import type { Report } from "../../diagnostics/diagnostic.ts";
import { elidedCode, elidedValue } from "../../diagnostics/paste.ts";
import { Lookahead, PRIMITIVES } from "../grammar/lookahead.ts";
import type { ScannedComment, ScannedFile, Token, TokenKind } from "../scan.ts";
import type { SourceFile, Span } from "../source.ts";

/** Says what was thrown for. */
export const ELIDED_MESSAGE = "elided in the Java source";

const VALUE = `java . util . Objects . requireNonNull ( null , MESSAGE )`;

const offsetsByFile = new WeakMap<SourceFile, readonly number[]>();

/** Whether code was left out here, which could have returned, thrown or assigned anything. */
export function holdsElision({ file, start, end }: Span): boolean {
  return offsetsByFile.get(file)?.some((offset) => offset >= start && offset < end) ?? false;
}

const argumentListsByFile = new WeakMap<SourceFile, ReadonlySet<number>>();

/** Whether the call that begins here has an elided argument. That throws first, so any overload will do. */
export function hasElidedArgument({ file, start }: Span): boolean {
  return argumentListsByFile.get(file)?.has(file.text.indexOf("(", start)) ?? false;
}

/** Tokens `from` up to `to` give way to a comment, to other tokens, or to both. */
interface Mend {
  readonly from: number;
  readonly to: number;
  readonly comment?: string;
  readonly code?: string;
}

export function mendElisions(scanned: ScannedFile, report: Report): ScannedFile {
  const { file, tokens } = scanned;
  if (!tokens.some(({ text }) => text === "...")) return scanned;
  const ahead = new Lookahead(tokens);
  const open: number[] = [];
  const mends: Mend[] = [];
  const offsets: number[] = [];
  const argumentLists = new Set<number>();
  for (let index = 0; index < tokens.length; index++) {
    const { text, start, end } = tokens[index];
    if (text === "(" || text === "[" || text === "{") open.push(index);
    else if (text === ")" || text === "]" || text === "}") open.pop();
    if (text !== "..." || isVarargs(ahead, index, open.at(-1))) continue;
    const isOnNextLine = /[\r\n]/.test(file.text.slice(tokens[index - 1]?.end ?? 0, start));
    const mend = mendOf(ahead, index, open.at(-1) ?? -1, isOnNextLine);
    if (mend === undefined || mend.from < (mends.at(-1)?.to ?? 0)) continue;
    mends.push(mend);
    offsets.push(start);
    if (mend.code === VALUE && /^[(,]$/.test(ahead.text(index - 1))) argumentLists.add(tokens[open.at(-1)!].start);
    report((mend.code?.includes(VALUE) ? elidedValue : elidedCode)({ file, start, end }));
    index = mend.to - 1;
  }
  if (mends.length === 0) return scanned;
  offsetsByFile.set(file, offsets);
  argumentListsByFile.set(file, argumentLists);
  return apply(scanned, mends, offsets);
}

function isVarargs(ahead: Lookahead, index: number, opening = -1): boolean {
  const before = ahead.text(index - 1);
  const endsType = ahead.isIdentifier(index - 1) || PRIMITIVES.has(before) || /^[\]>)]$/.test(before);
  return endsType && ahead.text(opening) === "(" && ahead.isVariableName(index + 1);
}

/** Gives nothing where no reading is safe, so that the parser reports the dots. */
function mendOf(ahead: Lookahead, index: number, opening: number, beginsLine: boolean): Mend | undefined {
  let to = index + 1;
  while (ahead.text(to) === "...") to++;
  const before = ahead.text(index - 1);
  const after = ahead.text(to);
  const value = { from: index, to, code: VALUE };
  const withSemicolon = after === ";" ? to + 1 : to;

  if (ahead.text(opening) === "(" && (before === "(" || before === ",")) {
    const keyword = ahead.text(opening - 1);
    if (keyword === "for" && before === "(" && after === ")") return { ...value, code: `; ${VALUE} ;` };
    if (keyword === "catch") return { from: index, to, code: "Exception e" };
    return declaresParameters(ahead, opening) ? restOfList(ahead, index, to) : value;
  }
  if (before === "," || (before === "{" && /^[\]=]$/.test(ahead.text(opening - 1))))
    return restOfList(ahead, index, to);
  if (before === "import") return { from: index - 1, to: withSemicolon, comment: "// import ..." };
  if (/^(?:extends|implements|throws)$/.test(before)) return { from: index - 1, to, comment: `/* ${before} ... */` };
  if (/^(?:[{};]|\.\.\.|)$/.test(before) || (before === ":" && followsLabel(ahead, index - 1))) {
    return ahead.text(opening) === "(" ? value : { from: index, to: withSemicolon, comment: "// ..." };
  }
  const endsHeader = before === ")" && /^(?:if|while|for)$/.test(ahead.text(partnerOf(ahead, index - 1) - 1));
  if (endsHeader || before === "else" || (before === "->" && followsLabel(ahead, index - 1) && after !== ";")) {
    return { from: index, to: withSemicolon, code: "{ }" };
  }
  if (/^(?:return|throw|yield|[[?:]|->|&&|\|\||[-+*/%&|^!<>]|.*=)$/.test(before)) {
    const isCutShort = after === "}" || after === "" || ahead.isIdentifier(to) || /^[a-z]/.test(after);
    return isCutShort && ahead.text(opening) !== "(" ? { ...value, code: `${VALUE} ;` } : value;
  }
  // A link in a chain of calls, or a line among annotations or enum constants.
  return beginsLine ? { from: index, to, comment: "// ..." } : undefined;
}

function restOfList(ahead: Lookahead, index: number, to: number): Mend {
  const comment = "/* ... */";
  if (ahead.text(to) === ",") return { from: index, to: to + 1, comment };
  return { from: ahead.text(to) === ")" && ahead.text(index - 1) === "," ? index - 1 : index, to, comment };
}

/** Whether the parenthesis follows the name of a method or constructor that is being declared. */
function declaresParameters(ahead: Lookahead, opening: number): boolean {
  if (!ahead.isIdentifier(opening - 1)) return false;
  const before = ahead.text(opening - 2);
  if (ahead.isIdentifier(opening - 2) || PRIMITIVES.has(before) || before === "void") return before !== "yield";
  return !/^(?:new|\.|@)$/.test(before) && /^(?:\{|throws)$/.test(ahead.text(partnerOf(ahead, opening) + 1));
}

function partnerOf(ahead: Lookahead, parenthesis: number): number {
  const step = ahead.text(parenthesis) === "(" ? 1 : -1;
  let index = parenthesis;
  for (let depth = 0; ahead.text(index) !== ""; index += step) {
    depth += ahead.text(index) === "(" ? 1 : ahead.text(index) === ")" ? -1 : 0;
    if (depth === 0) break;
  }
  return index;
}

function followsLabel(ahead: Lookahead, colonOrArrow: number): boolean {
  for (let index = colonOrArrow - 1; !/^[{};]?$/.test(ahead.text(index)); index--) {
    if (/^(?:case|default)$/.test(ahead.text(index))) return ahead.labelEnd(index) === colonOrArrow;
  }
  return false;
}

function apply(scanned: ScannedFile, mends: readonly Mend[], offsets: readonly number[]): ScannedFile {
  const added: ScannedComment[] = [];
  const tokens: Token[] = [];
  let copied = 0;
  const copy = (to: number): void => {
    for (; copied < to; copied++) {
      const token = scanned.tokens[copied];
      tokens.push({ ...token, commentsBefore: token.commentsBefore + added.length });
    }
  };
  for (const [index, { from, to, comment, code }] of mends.entries()) {
    copy(from);
    const { commentsBefore } = scanned.tokens[from];
    const place = { start: offsets[index], end: scanned.tokens[to - 1].end };
    if (comment !== undefined) added.push({ ...place, text: comment });
    for (const word of code?.split(" ") ?? []) {
      const text = word === "MESSAGE" ? `"${ELIDED_MESSAGE}"` : word;
      tokens.push({ ...place, kind: kindOf(text), text, commentsBefore: commentsBefore + added.length });
    }
    copied = to;
  }
  copy(scanned.tokens.length);
  return { ...scanned, tokens, comments: [...scanned.comments, ...added].sort((a, b) => a.start - b.start) };
}

function kindOf(text: string): TokenKind {
  if (text.startsWith('"')) return "string";
  return /^\w/.test(text) && text !== "null" ? "identifier" : "symbol";
}
