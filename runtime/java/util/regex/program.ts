// A compiled pattern, which picks an engine for each input.
import { nonNull } from "../../../core/nulls.ts";
import { Backtracker } from "./backtracker.ts";
import { BASIC_PLANE, LATIN_1, NativePattern } from "./native.ts";
import { parse } from "./parser.ts";
import { Search, type Match } from "./search.ts";
import { contains, minLength, type Syntax, type Tree } from "./tree.ts";

/** Listing sets over the whole basic plane takes milliseconds, so it waits until this many chars have been searched. */
const WORTH_LISTING = 20_000;
/** So does compiling a long pattern, which waits for this many chars for each of its own beyond the first `SHORT`. */
const WORTH_COMPILING = 50;
const SHORT = 1000;
const CACHE_SIZE = 256;

export class Program {
  readonly syntax: Syntax;
  /** The text that the pattern matches, if it matches nothing else and that is not empty. */
  readonly literal: string | undefined;
  /** Whether a match has no groups and is never empty, so that JavaScript's own `split` agrees. */
  readonly isPlainSeparator: boolean;
  private backtracker: Backtracker | undefined;
  private latin1: NativePattern | null | undefined;
  private basicPlane: NativePattern | null | undefined;
  private charsBeyondLatin1 = 0;
  private charsToWaitFor: number;

  constructor(syntax: Syntax, length: number) {
    this.charsToWaitFor = (length - SHORT) * WORTH_COMPILING;
    this.syntax = syntax;
    this.literal = contains(syntax.tree, isVariable) ? undefined : literalText(syntax.tree) || undefined;
    this.isPlainSeparator = syntax.groupCount === 0 && minLength(syntax.tree) > 0;
  }

  /** The native form that can search the whole of a text, if there is one. */
  nativeFor(text: string): NativePattern | null {
    const { tree } = this.syntax;
    if (this.charsToWaitFor > 0 && (this.charsToWaitFor -= text.length) > 0) return null;
    if (!/[\u0100-\uffff]/.test(text)) {
      return this.latin1 === undefined ? (this.latin1 = NativePattern.of(tree, LATIN_1)) : this.latin1;
    }
    this.charsBeyondLatin1 += text.length;
    if (this.charsBeyondLatin1 < WORTH_LISTING || /[\ud800-\udfff]/.test(text)) return null;
    return this.basicPlane === undefined ? (this.basicPlane = NativePattern.of(tree, BASIC_PLANE)) : this.basicPlane;
  }

  backtrack(search: Search): Match | null {
    return (this.backtracker ??= new Backtracker(this.syntax)).run(search);
  }

  matches(text: string): boolean {
    const regExp = this.nativeFor(text)?.regExp("whole");
    if (regExp === undefined) return this.backtrack(new Search(text, 0, "whole")) !== null;
    regExp.lastIndex = 0;
    return regExp.test(text);
  }

  /** A function that gives the next match in a text at each call, until it gives null. */
  finder(text: string): () => Match | null {
    const native = this.nativeFor(text);
    let start = 0;
    let previousEnd = 0;
    return () => {
      if (start > text.length) return null;
      let match: Match | null;
      if (native === null) {
        const search = new Search(text, start, "anywhere");
        search.previousEnd = previousEnd;
        match = this.backtrack(search);
      } else {
        match = native.run(text, start, "anywhere");
      }
      previousEnd = match?.end ?? Infinity;
      start = previousEnd === match?.start ? previousEnd + 1 : previousEnd;
      return match;
    };
  }
}

function isVariable(tree: Tree): boolean {
  return tree.kind === "char" ? tree.set.only === undefined || !tree.set.narrow : tree.kind !== "sequence";
}

function literalText(tree: Tree): string {
  if (tree.kind === "char") return String.fromCharCode(tree.set.only as number);
  return "items" in tree ? tree.items.map(literalText).join("") : "";
}

const cache = /* @__PURE__ */ new Map<string, Program>();

/** Programs keep nothing of a search, so the patterns that were compiled last are shared. */
export function compile(pattern: string, flags: number = 0): Program {
  // No valid pattern starts with a closing parenthesis, so the two kinds of key never meet.
  const key = flags === 0 && !pattern.startsWith(")") ? pattern : `)${flags})${nonNull(pattern)}`;
  let program = cache.get(key);
  if (program === undefined) {
    program = new Program(parse(pattern, flags), pattern.length);
    if (cache.size === CACHE_SIZE) cache.clear();
    cache.set(key, program);
  }
  return program;
}
