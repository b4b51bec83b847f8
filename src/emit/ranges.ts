/** Which Java each part of a module's text came from, before and after formatting. */
import type { Span } from "../syntax/source.ts";

/** Offsets into the module's text; `end` is exclusive. In a list, ranges are in order, each before those inside it. */
export interface MappedRange {
  readonly start: number;
  readonly end: number;
  readonly span: Span;
}

interface Token {
  readonly start: number;
  readonly end: number;
}

/** The punctuation that prettier adds and removes. Every other token stays, in order, though it may be respelled. */
const OPTIONAL = "(),;|&";
const SEPARATORS = ",;";

/** Generated code has no regular expression literals, so a slash is division or a comment. */
const TOKEN =
  /(\s+|\/\/.*|\/\*[^]*?\*\/)|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|0[xX]\w+|\d[\d_]*\.?[\d_]*(?:[eE][+-]?\d+)?n?|[\w$]+|[^]/y;
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;

/** The same ranges in `formatted`, which prettier made from `text`. */
export function rangesAfterFormatting(ranges: readonly MappedRange[], text: string, formatted: string): MappedRange[] {
  const pairs = pairTokens(text, formatted);
  return ranges.flatMap(({ start, end, span }) => {
    const first = firstIndex(pairs, ([before]) => before.start >= start);
    const last = firstIndex(pairs, ([before]) => before.end > end) - 1;
    return first <= last ? [{ start: pairs[first][1].start, end: pairs[last][1].end, span }] : [];
  });
}

function pairTokens(text: string, formatted: string): [Token, Token][] {
  const [before, after] = [tokensOf(text), tokensOf(formatted)];
  const pairs: [Token, Token][] = [];
  const optional = (source: string, token?: Token): string | undefined =>
    token && OPTIONAL.includes(source[token.start]) ? source[token.start] : undefined;
  for (let [i, j] = [0, 0]; i < before.length || j < after.length;) {
    const [a, b] = [optional(text, before[i]), optional(formatted, after[j])];
    if (a === b && before[i] && after[j]) pairs.push([before[i++], after[j++]]);
    else if (a === b) throw new Error("Formatting changed the tokens of a module");
    else if (b === undefined || (a !== undefined && SEPARATORS.includes(a) && b === "(")) i++;
    else if (a === undefined || SEPARATORS.includes(b) || SEPARATORS.includes(a) || b === "(") j++;
    else i++;
  }
  return pairs;
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  // For each open brace, whether it is a template's.
  const braces: boolean[] = [];
  for (let start = 0; start < text.length;) {
    const isTemplate = text[start] === "`" || (text[start] === "}" && braces.pop() === true);
    const pattern = isTemplate ? TEMPLATE_TEXT : TOKEN;
    pattern.lastIndex = start;
    const [token, gap] = pattern.exec(text)!;
    if (gap === undefined) {
      if (token.endsWith("{")) braces.push(isTemplate);
      tokens.push({ start, end: start + token.length });
    }
    start += token.length;
  }
  return tokens;
}

/** `isPast` is false for the first items and true for the rest. */
function firstIndex<T>(items: readonly T[], isPast: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
