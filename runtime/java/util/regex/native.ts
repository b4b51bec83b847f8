// Runs a pattern on the engine's RegExp, where that gives Java's answer.
//
// The input holds no surrogates, so a char is a code point, and each set is spelled by listing its members up to the
// input's highest possible char. That leaves no property or case rule to the engine. What remains are the constructs
// whose captures or backtracking differ, and a pattern that has one is refused.
import { isVerticalSpace, type CharSet, type CharTest } from "./char-sets.ts";
import { UNICODE_CHARACTER_CLASS, UNIX_LINES } from "./flags.ts";
import type { Extent, Match } from "./search.ts";
import { contains, isOptional, isRigid, minLength, reach, type Anchor, type Repeat, type Tree } from "./tree.ts";

export const LATIN_1 = 0xff;
export const BASIC_PLANE = 0xffff;

/** Larger counts make the engine's code large, and a lookbehind's length may overflow. */
const MOST_ROUNDS = 1000;

function captures(tree: Tree): boolean {
  return contains(tree, (node) => node.kind === "group" && node.index > 0);
}

function differs(tree: Tree, highest: number): boolean {
  switch (tree.kind) {
    case "reference":
    case "grapheme":
    case "atomic":
      return true;
    // Java keeps what a lookaround captured on a path that failed later.
    case "lookahead":
      return captures(tree.body);
    case "lookbehind":
      return captures(tree.body) || contains(tree.body, isLong) || reach(tree.body) > MOST_ROUNDS;
    case "anchor":
      if (tree.anchor === "previousMatch" || tree.anchor === "graphemeBoundary") return true;
      // Beyond Latin-1 there are combining marks, which join a word.
      return /word/i.test(tree.anchor) && (highest > LATIN_1 || (tree.flags & UNICODE_CHARACTER_CLASS) !== 0);
    case "repeat":
      return repeatDiffers(tree);
    default:
      return false;
  }
}

function isLong(tree: Tree): boolean {
  return tree.kind === "repeat" && tree.max > MOST_ROUNDS;
}

function repeatDiffers(repeat: Repeat): boolean {
  const { body } = repeat;
  if (repeat.mode === "possessive") return body.kind !== "char" || !repeat.open;
  // JavaScript rejects an empty round, and backtracks into a repeated `\R`.
  if (minLength(body) === 0 || contains(body, ({ kind }) => kind === "lineBreak")) return true;
  if (body.kind !== "group" || isOptional(repeat)) return false;
  // JavaScript clears captures at each round, and takes exponential time where Java remembers its failures.
  return captures(body.body) || (repeat.open && !isRigid(body) && !isUnambiguous(body.body));
}

/** Whether the next char always decides how a round goes on, as in `(a|bc)*` and `(\w+,)*`. */
function isUnambiguous(round: Tree): boolean {
  if (round.kind === "choice") return round.items.every(isRigid) && startDifferently(round.items);
  if (round.kind !== "sequence") return false;
  return round.items.every((item, index, items) => {
    if (isRigid(item)) return true;
    const following = items[(index + 1) % items.length];
    return item.kind === "repeat" && item.body.kind === "char" && startDifferently([item.body, following]);
  });
}

function startDifferently(trees: readonly Tree[]): boolean {
  const firsts = trees.map(firstSet);
  for (let c = 0; c <= LATIN_1; c++) if (firsts.filter((set) => set?.has(c) ?? true).length > 1) return false;
  return true;
}

function firstSet(tree: Tree | undefined): CharSet | undefined {
  if (tree?.kind === "sequence") return firstSet(tree.items[0]);
  if (tree?.kind === "repeat" && tree.min > 0) return firstSet(tree.body);
  return tree?.kind === "char" ? tree.set : undefined;
}

function spellChar(c: number): string {
  return `\\u${c.toString(16).padStart(4, "0")}`;
}

const spellings = /* @__PURE__ */ new WeakMap<CharTest, Record<number, string>>();

function spellSet(has: CharTest, highest: number): string {
  const known = spellings.get(has) ?? {};
  spellings.set(has, known);
  return (known[highest] ??= listMembers(has, highest));
}

function listMembers(has: CharTest, highest: number): string {
  let ranges = "";
  for (let c = 0; c <= highest; c++) {
    if (!has(c)) continue;
    ranges += `${spellChar(c)}-`;
    while (c < highest && has(c + 1)) c++;
    ranges += spellChar(c);
  }
  return `[${ranges}]`;
}

function spellAnchor(anchor: Anchor, flags: number): string {
  const terminator = flags & UNIX_LINES ? "\\n" : "[\\n\\r\\x85\\u2028\\u2029]";
  const outsideCrLf = flags & UNIX_LINES ? "" : "(?!(?<=\\r)\\n)";
  switch (anchor) {
    case "inputStart":
      return "^";
    case "inputEnd":
      return "$";
    case "lineStart":
      return `(?<=^|${terminator})${outsideCrLf}(?!$)`;
    case "lineEnd":
      return `(?=$|${terminator})${outsideCrLf}`;
    case "lastLineEnd":
      return `(?=(?:${flags & UNIX_LINES ? "" : "\\r\\n|"}${terminator})?$)${outsideCrLf}`;
    default:
      return anchor === "wordBoundary" ? "\\b" : "\\B";
  }
}

function spell(tree: Tree, highest: number): string {
  const inside = "body" in tree ? spell(tree.body, highest) : "";
  switch (tree.kind) {
    case "char": {
      const { only, has } = tree.set;
      return only !== undefined && only <= highest ? spellChar(only) : spellSet(has, highest);
    }
    case "sequence":
    case "choice":
      return tree.items.map((item) => spell(item, highest)).join(tree.kind === "choice" ? "|" : "");
    case "group":
      return tree.index > 0 ? `(${inside})` : `(?:${inside})`;
    case "lookahead":
    case "lookbehind":
      return `(?${tree.kind === "lookbehind" ? "<" : ""}${tree.negated ? "!" : "="}${inside})`;
    case "anchor":
      return spellAnchor(tree.anchor, tree.flags);
    case "lineBreak":
      return `(?:\\r\\n|${spellSet(isVerticalSpace, highest)})`;
    case "repeat": {
      const rounds = `${inside}{${tree.min},${tree.open ? "" : tree.max}}`;
      return tree.mode === "possessive" ? `${rounds}(?!${inside})` : tree.mode === "lazy" ? `${rounds}?` : rounds;
    }
    default:
      throw new Error(`A ${tree.kind} has no native spelling`);
  }
}

export class NativePattern {
  private readonly source: string;
  private anywhere: RegExp | undefined;
  private prefix: RegExp | undefined;
  private whole: RegExp | undefined;
  private readonly withIndices = new Map<RegExp, RegExp>();

  private constructor(source: string) {
    this.source = source;
  }

  /** The pattern for inputs without surrogates or chars above `highest`, or null if the engine would differ. */
  static of(tree: Tree, highest: number): NativePattern | null {
    return contains(tree, (node) => differs(node, highest)) ? null : new NativePattern(spell(tree, highest));
  }

  regExp(extent: Extent): RegExp {
    if (extent === "anywhere") return (this.anywhere ??= new RegExp(this.source, "g"));
    if (extent === "prefix") return (this.prefix ??= new RegExp(this.source, "y"));
    return (this.whole ??= new RegExp(`(?:${this.source})$`, "y"));
  }

  run(text: string, start: number, extent: Extent): Match | null {
    const regExp = this.regExp(extent);
    regExp.lastIndex = start;
    const result = regExp.exec(text);
    return result && new NativeMatch(this, regExp, result);
  }

  /** Matches again to learn where the groups lie, which is too slow to do for every match. */
  locate(regExp: RegExp, { input, index }: RegExpExecArray): RegExpIndicesArray | undefined {
    const locator = this.withIndices.get(regExp) ?? new RegExp(regExp, "dy");
    this.withIndices.set(regExp, locator);
    locator.lastIndex = index;
    return locator.exec(input)?.indices;
  }
}

class NativeMatch implements Match {
  readonly start: number;
  readonly end: number;
  private readonly pattern: NativePattern;
  private readonly regExp: RegExp;
  private readonly result: RegExpExecArray;
  private indices: RegExpIndicesArray | undefined;

  constructor(pattern: NativePattern, regExp: RegExp, result: RegExpExecArray) {
    this.start = result.index;
    this.end = regExp.lastIndex;
    this.pattern = pattern;
    this.regExp = regExp;
    this.result = result;
  }

  group(index: number): string | null {
    return this.result[index] ?? null;
  }

  bound(index: number): number {
    if (index < 2) return index === 0 ? this.start : this.end;
    this.indices ??= this.pattern.locate(this.regExp, this.result);
    return this.indices?.[index >> 1]?.[index & 1] ?? -1;
  }
}
