// Sets of code points, as predicates.
import { simpleLowerCase, simpleUpperCase } from "../../lang/unicode.ts";
import { CASE_INSENSITIVE, UNICODE_CASE, UNIX_LINES } from "./flags.ts";

export type CharTest = (codePoint: number) => boolean;

export interface CharSet {
  readonly has: CharTest;
  /** Whether it is plain from its spelling that no member is a surrogate or needs two. */
  readonly narrow: boolean;
  /** The member of a set of one. */
  readonly only?: number;
}

export function isSurrogate(codePoint: number): boolean {
  return codePoint >> 11 === 0x1b;
}

export function isWide(codePoint: number): boolean {
  return codePoint > 0xffff || isSurrogate(codePoint);
}

export function isLineTerminator(c: number, flags: number): boolean {
  return c === 0x0a || (!(flags & UNIX_LINES) && (c === 0x0d || c === 0x85 || c === 0x2028 || c === 0x2029));
}

export function isVerticalSpace(c: number): boolean {
  return c === 0x0b || c === 0x0c || isLineTerminator(c, 0);
}

function isAsciiLetter(c: number): boolean {
  return (c | 32) >= 0x61 && (c | 32) <= 0x7a;
}

/** What characters that are equal under the flags have in common. */
export function fold(c: number, flags: number): number {
  if (!(flags & CASE_INSENSITIVE)) return c;
  if (flags & UNICODE_CASE) return simpleLowerCase(simpleUpperCase(c));
  return isAsciiLetter(c) ? c | 32 : c;
}

const literals = /* @__PURE__ */ new Map<number, CharSet>();
const quickTests = /* @__PURE__ */ new WeakMap<CharTest, CharTest>();

/** Shared, so that what is worked out for a letter serves all its uses. */
export function literal(member: number, flags: number, inRun: boolean = false): CharSet {
  const key = member * 8 + (flags & CASE_INSENSITIVE ? 4 : 0) + (flags & UNICODE_CASE ? 2 : 0) + Number(inRun);
  let set = literals.get(key);
  if (set === undefined) literals.set(key, (set = newLiteral(member, flags, inRun)));
  return set;
}

/** A letter without a simple upper case, such as ß, equals its capital only in a run of several literals. */
function newLiteral(member: number, flags: number, inRun: boolean): CharSet {
  const folded = fold(member, flags);
  const unicode = (flags & UNICODE_CASE) !== 0;
  if (flags & CASE_INSENSITIVE && (unicode ? inRun || simpleUpperCase(member) !== folded : isAsciiLetter(member))) {
    let [last, answer] = [folded, true];
    // The options of a choice ask about one character many times over.
    const has: CharTest = (c) => {
      if (c === folded) return true;
      if (c !== last) [last, answer] = [c, fold(c, flags) === folded];
      return answer;
    };
    return { has, narrow: inRun ? !isWide(member) : !unicode };
  }
  return { has: (c) => c === member, narrow: !isWide(member), only: member };
}

export function range(first: number, last: number, flags: number): CharSet {
  const within: CharTest = (c) => c >= first && c <= last;
  if (!(flags & CASE_INSENSITIVE)) return { has: within, narrow: last < 0xd800 || (first > 0xdfff && last <= 0xffff) };
  if (flags & UNICODE_CASE) return wide((c) => within(c) || within(simpleUpperCase(c)) || within(fold(c, flags)));
  return wide((c) => within(c) || (isAsciiLetter(c) && within(c ^ 32)));
}

export function wide(has: CharTest): CharSet {
  return { has, narrow: false };
}

export function complement({ has }: CharSet): CharSet {
  return wide((c) => !has(c));
}

export function union(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0];
  return { has: (c) => sets.some((set) => set.has(c)), narrow: sets.every((set) => set.narrow) };
}

export function intersection(left: CharSet, right: CharSet): CharSet {
  return { has: (c) => left.has(c) && right.has(c), narrow: left.narrow && right.narrow };
}

/** The same test, remembering its answers for Latin-1. */
export function quickTest({ has, only }: CharSet): CharTest {
  if (only !== undefined) return has;
  let test = quickTests.get(has);
  if (test === undefined) {
    const answers = new Int8Array(256);
    quickTests.set(has, (test = (c) => (c > 0xff ? has(c) : (answers[c] ||= has(c) ? 1 : -1) > 0)));
  }
  return test;
}
