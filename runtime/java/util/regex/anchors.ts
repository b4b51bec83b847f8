// The tests that match a place, and what each says about the end of the input.
import { hasProperty } from "../../lang/unicode.ts";
import { isLineTerminator, quickTest, type CharTest } from "./char-sets.ts";
import { UNICODE_CHARACTER_CLASS, UNIX_LINES } from "./flags.ts";
import { shorthand } from "./properties.ts";
import { failAtEnd, isInsidePair, type Search, type Step } from "./search.ts";
import type { Anchor } from "./tree.ts";

export function anchorTest(anchor: Anchor, flags: number): Step {
  switch (anchor) {
    case "inputStart":
      return (search, at) => at === anchorStart(search);
    case "inputEnd":
      return (search, at) => at === anchorEnd(search) && (search.hitEnd = true);
    case "previousMatch":
      return (search, at) => at === search.previousEnd;
    case "lineStart":
      return (search, at) => isLineStart(search, at, flags);
    case "lineEnd":
      return (search, at) => (at < anchorEnd(search) ? startsTerminator(search.text, at, flags) : needEnd(search));
    case "lastLineEnd":
      return (search, at) => isLastLineEnd(search, at, flags) && needEnd(search);
    case "graphemeBoundary":
      return isGraphemeBoundary;
    case "wordBoundary":
    case "notWordBoundary": {
      const isWord = quickTest(shorthand("w", flags));
      const marksJoin = !(flags & UNICODE_CHARACTER_CLASS);
      return (search, at) => isWordBoundary(search, at, isWord, marksJoin) === (anchor === "wordBoundary");
    }
  }
}

function anchorStart(search: Search): number {
  return search.anchoring ? search.from : 0;
}

function anchorEnd(search: Search): number {
  return search.anchoring ? search.to : search.text.length;
}

export function visibleStart(search: Search): number {
  return search.transparent ? 0 : search.from;
}

export function visibleEnd(search: Search): number {
  return search.transparent ? search.text.length : search.to;
}

/** Notes that more input could undo the match. */
function needEnd(search: Search): true {
  return (search.hitEnd = search.requireEnd = true);
}

function isCrLf(text: string, at: number, flags: number): boolean {
  return !(flags & UNIX_LINES) && text.charCodeAt(at) === 0x0d && text.charCodeAt(at + 1) === 0x0a;
}

function startsTerminator(text: string, at: number, flags: number): boolean {
  return isLineTerminator(text.charCodeAt(at), flags) && !isCrLf(text, at - 1, flags);
}

function isLineStart(search: Search, at: number, flags: number): boolean {
  if (at === anchorEnd(search)) return failAtEnd(search);
  const { text } = search;
  return (
    at <= anchorStart(search) || (isLineTerminator(text.charCodeAt(at - 1), flags) && !isCrLf(text, at - 1, flags))
  );
}

function isLastLineEnd(search: Search, at: number, flags: number): boolean {
  const left = anchorEnd(search) - at;
  if (left === 2) return isCrLf(search.text, at, flags);
  return left <= 0 || (left === 1 && startsTerminator(search.text, at, flags));
}

function isWordBoundary(search: Search, at: number, isWord: CharTest, marksJoin: boolean): boolean {
  const { text } = search;
  const inWord = (c: number, index: number): boolean => isWord(c) || (marksJoin && isMark(c) && hasBase(search, index));
  const before = text.codePointAt(isInsidePair(text, at - 1) ? at - 2 : at - 1) as number;
  const left = at > visibleStart(search) && inWord(before, at - 1);
  if (at < visibleEnd(search)) return left !== inWord(text.codePointAt(at) as number, at);
  needEnd(search);
  return left;
}

function isMark(c: number): boolean {
  return c >= 0x300 && hasProperty(c, /\p{Mn}/u);
}

/** Whether the marks that end at an index sit on a letter or digit. */
function hasBase(search: Search, index: number): boolean {
  for (let at = index; at >= visibleStart(search); at--) {
    const c = search.text.codePointAt(at) as number;
    if (!isMark(c)) return hasProperty(c, /[\p{L}\p{Nd}]/u);
  }
  return false;
}

let segmenter: Intl.Segmenter | undefined;

/** The end of the grapheme cluster that starts at an index. */
export function graphemeEnd(text: string, start: number, limit: number): number {
  segmenter ??= new Intl.Segmenter("en");
  // The segmenter copies its input, so it gets a window that grows until the cluster ends well inside it.
  for (let size = 16; ; size *= 4) {
    const window = text.slice(start, Math.min(start + size, limit));
    const length = segmenter.segment(window).containing(0)?.segment.length ?? 0;
    if (length < size - 2) return start + length;
  }
}

function isGraphemeBoundary(search: Search, at: number): boolean {
  const [start, end] = [visibleStart(search), visibleEnd(search)];
  if (at === start) return true;
  if (at >= end) return needEnd(search);
  let boundary = Math.max(start, search.text.lastIndexOf("\n", at - 1) + 1);
  while (boundary < at) boundary = graphemeEnd(search.text, boundary, end);
  return boundary === at;
}
