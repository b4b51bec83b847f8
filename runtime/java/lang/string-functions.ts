// The instance methods of `String`. They are apart from `JavaString`, so that a bundle holds only those that it calls.
import { arrayOf } from "../../core/arrays.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char, int } from "../../core/primitives.ts";
import { stringInfo } from "../../core/type-info.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { chosenCodec } from "../nio/charset/codecs.ts";
import { defaultTag, lowerCaseIn, upperCaseIn } from "../util/default-locale.ts";
import { formatString } from "../util/format-string.ts";
import { JavaFunction, type JavaFunctionLike } from "../util/function/Function.ts";
import type { Locale } from "../util/Locale.ts";
import { compile } from "../util/regex/program.ts";
import { replaceText } from "../util/regex/replacement.ts";
import { splitText } from "../util/regex/split.ts";
import { charAt } from "./char-sequence-functions.ts";
import type { CharSequence } from "./CharSequence.ts";
import { Class } from "./Class.ts";
import { advanceByCodePoints, codePointUpTo, countCodePoints } from "./code-points.ts";
import { stringToChars, trimControls } from "./code-units.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";
import { checkCount, checkIndex, checkRange } from "./string-bounds.ts";
import type { StringBuffer } from "./StringBuffer.ts";
import { interpretEscapes, removeIndentation, shiftLines, stripEnd, stripStart } from "./text-blocks.ts";
import { compareIgnoringCase } from "./unicode.ts";

export function codePointAt(self: string, index: int): int {
  checkIndex(index, self.length);
  return self.codePointAt(index) as int;
}

export function codePointBefore(self: string, index: int): int {
  return codePointUpTo((i) => charAt(self, i), index, 0);
}

export function codePointCount(self: string, begin: int, end: int): int {
  checkRange(begin, end, self.length, IndexOutOfBoundsException);
  return countCodePoints((i) => self.charCodeAt(i), begin, end);
}

export function offsetByCodePoints(self: string, index: int, offset: int): int {
  return advanceByCodePoints((i) => self.charCodeAt(i), 0, self.length, index, offset);
}

export function getBytes(self: string, charset?: Charset | string): Int8Array {
  return chosenCodec(charset).$encoding()(nonNull(self), true);
}

export function getBytes_int_int_byteArray_int(
  self: string,
  begin: int,
  end: int,
  target: Int8Array,
  offset: int,
): void {
  checkRange(begin, end, self.length);
  checkCount(offset, end - begin, target.length);
  for (let i = begin; i < end; i++) target[offset + i - begin] = self.charCodeAt(i);
}

export function toCharArray(self: string): Uint16Array {
  return stringToChars(self);
}

export function contentEquals(self: string, other: CharSequence | string | StringBuffer): boolean {
  return nonNull(self) === other.toString();
}

export function equalsIgnoreCase(self: string, other: string | null): boolean {
  return self.length === other?.length && compareIgnoringCase(self, other) === 0;
}

export function compareToIgnoreCase(self: string, other: string): int {
  return compareIgnoringCase(self, other);
}

export function regionMatches(self: string, offset: int, other: string, otherOffset: int, count: int): boolean {
  return regionMatches_boolean_int_String_int_int(self, false, offset, other, otherOffset, count);
}

export function regionMatches_boolean_int_String_int_int(
  self: string,
  ignoreCase: boolean,
  offset: int,
  other: string,
  otherOffset: int,
  count: int,
): boolean {
  if (offset > self.length - count || offset < 0 || otherOffset < 0 || otherOffset > other.length - count) return false;
  if (count <= 0) return true;
  const left = self.slice(offset, offset + count);
  const right = other.slice(otherOffset, otherOffset + count);
  return ignoreCase ? compareIgnoringCase(left, right) === 0 : left === right;
}

export function startsWith(self: string, prefix: string, offset: int = 0): boolean {
  return offset <= self.length - prefix.length && offset >= 0 && self.startsWith(prefix, offset);
}

export function endsWith(self: string, suffix: string): boolean {
  return self.endsWith(nonNull(suffix));
}

export function contains(self: string, part: CharSequence | string): boolean {
  return self.includes(part.toString());
}

export function indexOf(self: string, target: int | string, begin: int = 0, end?: int): int {
  if (end !== undefined) checkRange(begin, end, self.length);
  const searched = end === undefined ? nonNull(self) : self.slice(0, end);
  const text = searchText(target);
  return text === undefined ? -1 : searched.indexOf(text, begin);
}

export function lastIndexOf(self: string, target: int | string, from: int = self.length): int {
  const text = searchText(target);
  nonNull(self);
  return text === undefined || from < 0 ? -1 : self.lastIndexOf(text, from);
}

/** Undefined for a number that is no code point, and so is found nowhere. */
function searchText(target: int | string): string | undefined {
  if (typeof target !== "number") return nonNull(target);
  return target >>> 0 <= 0x10ffff ? String.fromCodePoint(target) : undefined;
}

export function substring(self: string, begin: int, end: int = self.length): string {
  checkRange(begin, end, self.length);
  return self.slice(begin, end);
}

export function concat(self: string, other: string): string {
  return nonNull(self) + nonNull(other);
}

export function replace(self: string, target: char, replacement: char): string;
export function replace(self: string, target: CharSequence | string, replacement: CharSequence | string): string;
export function replace(
  self: string,
  target: char | CharSequence | string,
  replacement: char | CharSequence | string,
): string {
  const [from, to] = [target, replacement].map((part) =>
    typeof part === "number" ? String.fromCharCode(part) : part.toString(),
  );
  // A function, because `$` is special in a replacement string.
  return self.replaceAll(from, () => to);
}

export function toLowerCase(self: string, locale?: Locale): string {
  return lowerCaseIn(self, locale === undefined ? defaultTag("general") : locale.toLanguageTag());
}

export function toUpperCase(self: string, locale?: Locale): string {
  return upperCaseIn(self, locale === undefined ? defaultTag("general") : locale.toLanguageTag());
}

export function matches(self: string, regex: string): boolean {
  return compile(regex).matches(nonNull(self));
}

export function replaceAll(self: string, regex: string, replacement: string): string {
  return replaceText(compile(regex), nonNull(self), replacement, true);
}

export function replaceFirst(self: string, regex: string, replacement: string): string {
  return replaceText(compile(regex), nonNull(self), replacement, false);
}

export function split(self: string, regex: string, limit: int = 0): string[] {
  return arrayOf<string>(Class.$of(stringInfo), splitText(compile(regex), nonNull(self), limit, false));
}

export function splitWithDelimiters(self: string, regex: string, limit: int): string[] {
  return arrayOf<string>(Class.$of(stringInfo), splitText(compile(regex), nonNull(self), limit, true));
}

export function trim(self: string): string {
  return trimControls(self);
}

export function strip(self: string): string {
  return stripEnd(stripStart(self));
}

export function stripLeading(self: string): string {
  return stripStart(self);
}

export function stripTrailing(self: string): string {
  return stripEnd(self);
}

export function isBlank(self: string): boolean {
  return stripStart(self) === "";
}

export function indent(self: string, count: int): string {
  return shiftLines(self, count);
}

export function stripIndent(self: string): string {
  return removeIndentation(self);
}

export function translateEscapes(self: string): string {
  return interpretEscapes(self);
}

export function repeat(self: string, count: int): string {
  if (count < 0 && self !== null) throw new IllegalArgumentException(`count is negative: ${count}`);
  return self.repeat(count);
}

export function transform<R>(self: string, mapper: JavaFunctionLike<string, R>): R {
  return JavaFunction.lambda(mapper).apply(nonNull(self));
}

export function formatted(self: string, ...args: unknown[]): string {
  return formatString(nonNull(self), args);
}

export function intern(self: string): string {
  return nonNull(self);
}
