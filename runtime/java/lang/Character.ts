import { charArrayAt, setCharAt } from "../../core/array-access.ts";
import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import type { byte, char, int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { charAt, length } from "./char-sequence-functions.ts";
import type { CharSequence } from "./CharSequence.ts";
import type { Class } from "./Class.ts";
import {
  advanceByCodePoints,
  codePointFrom,
  codePointUpTo,
  combineSurrogates,
  countCodePoints,
  type CharReader,
} from "./code-points.ts";
import { codePointToString, isHighSurrogate, isLowSurrogate, stringToChars } from "./code-units.ts";
import { Comparable } from "./Comparable.ts";
import { directionalityOf } from "./directionality.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";
import { numeralValue } from "./numerals.ts";
import { JavaObject } from "./Object.ts";
import { checkCount, checkRange } from "./string-bounds.ts";
import {
  digitValue,
  hasProperty,
  isDecimalDigit,
  isJavaWhitespace,
  simpleLowerCase,
  simpleTitleCase,
  simpleUpperCase,
} from "./unicode.ts";

export class Character extends JavaObject implements Comparable<Character> {
  static readonly MIN_VALUE: char = 0;
  static readonly MAX_VALUE: char = 0xffff;
  static readonly SIZE: int = 16;
  static readonly BYTES: int = 2;
  static readonly MIN_RADIX: int = 2;
  static readonly MAX_RADIX: int = 36;
  static readonly MIN_HIGH_SURROGATE: char = 0xd800;
  static readonly MAX_HIGH_SURROGATE: char = 0xdbff;
  static readonly MIN_LOW_SURROGATE: char = 0xdc00;
  static readonly MAX_LOW_SURROGATE: char = 0xdfff;
  static readonly MIN_SURROGATE: char = 0xd800;
  static readonly MAX_SURROGATE: char = 0xdfff;
  static readonly MIN_CODE_POINT: int = 0;
  static readonly MAX_CODE_POINT: int = 0x10ffff;
  static readonly MIN_SUPPLEMENTARY_CODE_POINT: int = 0x10000;
  static readonly TYPE: Class<Character> = primitiveType("char");

  static readonly UNASSIGNED: byte = 0;
  static readonly UPPERCASE_LETTER: byte = 1;
  static readonly LOWERCASE_LETTER: byte = 2;
  static readonly TITLECASE_LETTER: byte = 3;
  static readonly MODIFIER_LETTER: byte = 4;
  static readonly OTHER_LETTER: byte = 5;
  static readonly NON_SPACING_MARK: byte = 6;
  static readonly ENCLOSING_MARK: byte = 7;
  static readonly COMBINING_SPACING_MARK: byte = 8;
  static readonly DECIMAL_DIGIT_NUMBER: byte = 9;
  static readonly LETTER_NUMBER: byte = 10;
  static readonly OTHER_NUMBER: byte = 11;
  static readonly SPACE_SEPARATOR: byte = 12;
  static readonly LINE_SEPARATOR: byte = 13;
  static readonly PARAGRAPH_SEPARATOR: byte = 14;
  static readonly CONTROL: byte = 15;
  static readonly FORMAT: byte = 16;
  static readonly PRIVATE_USE: byte = 18;
  static readonly SURROGATE: byte = 19;
  static readonly DASH_PUNCTUATION: byte = 20;
  static readonly START_PUNCTUATION: byte = 21;
  static readonly END_PUNCTUATION: byte = 22;
  static readonly CONNECTOR_PUNCTUATION: byte = 23;
  static readonly OTHER_PUNCTUATION: byte = 24;
  static readonly MATH_SYMBOL: byte = 25;
  static readonly CURRENCY_SYMBOL: byte = 26;
  static readonly MODIFIER_SYMBOL: byte = 27;
  static readonly OTHER_SYMBOL: byte = 28;
  static readonly INITIAL_QUOTE_PUNCTUATION: byte = 29;
  static readonly FINAL_QUOTE_PUNCTUATION: byte = 30;

  static readonly DIRECTIONALITY_UNDEFINED: byte = -1;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT: byte = 0;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT: byte = 1;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC: byte = 2;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER: byte = 3;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR: byte = 4;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR: byte = 5;
  static readonly DIRECTIONALITY_ARABIC_NUMBER: byte = 6;
  static readonly DIRECTIONALITY_COMMON_NUMBER_SEPARATOR: byte = 7;
  static readonly DIRECTIONALITY_NONSPACING_MARK: byte = 8;
  static readonly DIRECTIONALITY_BOUNDARY_NEUTRAL: byte = 9;
  static readonly DIRECTIONALITY_PARAGRAPH_SEPARATOR: byte = 10;
  static readonly DIRECTIONALITY_SEGMENT_SEPARATOR: byte = 11;
  static readonly DIRECTIONALITY_WHITESPACE: byte = 12;
  static readonly DIRECTIONALITY_OTHER_NEUTRALS: byte = 13;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING: byte = 14;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE: byte = 15;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING: byte = 16;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE: byte = 17;
  static readonly DIRECTIONALITY_POP_DIRECTIONAL_FORMAT: byte = 18;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE: byte = 19;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE: byte = 20;
  static readonly DIRECTIONALITY_FIRST_STRONG_ISOLATE: byte = 21;
  static readonly DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE: byte = 22;

  declare private readonly value: char;

  constructor(value: char) {
    super();
    this.value = value;
  }

  static override valueOf(value: char): Character {
    return value <= 127 ? cache[value] : new Character(value);
  }

  static override toString(c: char | int): string {
    return codePointToString(c);
  }

  static hashCode(value: char): int {
    return value;
  }

  static compare(left: char, right: char): int {
    return left - right;
  }

  static reverseBytes(value: char): char {
    return ((value & 0xff) << 8) | (value >> 8);
  }

  static isDigit(c: char | int): boolean {
    return isDecimalDigit(c);
  }

  static isLetter(c: char | int): boolean {
    return c < 0x80 ? (c | 0x20) >= 0x61 && (c | 0x20) <= 0x7a : hasProperty(c, /\p{L}/u);
  }

  static isLetterOrDigit(c: char | int): boolean {
    return Character.isLetter(c) || isDecimalDigit(c);
  }

  static isAlphabetic(c: int): boolean {
    return hasProperty(c, /\p{Alphabetic}/u);
  }

  static isIdeographic(c: int): boolean {
    return hasProperty(c, /\p{Ideographic}/u);
  }

  static isLowerCase(c: char | int): boolean {
    return c < 0x80 ? c >= 0x61 && c <= 0x7a : hasProperty(c, /\p{Lowercase}/u);
  }

  static isUpperCase(c: char | int): boolean {
    return c < 0x80 ? c >= 0x41 && c <= 0x5a : hasProperty(c, /\p{Uppercase}/u);
  }

  static isTitleCase(c: char | int): boolean {
    return hasProperty(c, /\p{Lt}/u);
  }

  static isDefined(c: char | int): boolean {
    return hasProperty(c, /\P{Cn}/u);
  }

  static isWhitespace(c: char | int): boolean {
    return isJavaWhitespace(c);
  }

  static isSpaceChar(c: char | int): boolean {
    return hasProperty(c, /\p{Z}/u);
  }

  static isSpace(c: char): boolean {
    return c === 0x20 || (c >= 0x09 && c <= 0x0d && c !== 0x0b);
  }

  static isISOControl(c: char | int): boolean {
    return (c >= 0 && c <= 0x1f) || (c >= 0x7f && c <= 0x9f);
  }

  static getDirectionality(c: char | int): byte {
    return directionalityOf(c);
  }

  static isJavaLetter(c: char): boolean {
    return Character.isJavaIdentifierStart(c);
  }

  static isJavaLetterOrDigit(c: char): boolean {
    return Character.isJavaIdentifierPart(c);
  }

  static isMirrored(c: char | int): boolean {
    return hasProperty(c, /\p{Bidi_Mirrored}/u);
  }

  static isEmoji(c: int): boolean {
    return hasProperty(c, /\p{Emoji}/u);
  }

  static isEmojiPresentation(c: int): boolean {
    return hasProperty(c, /\p{Emoji_Presentation}/u);
  }

  static isEmojiModifier(c: int): boolean {
    return hasProperty(c, /\p{Emoji_Modifier}/u);
  }

  static isEmojiModifierBase(c: int): boolean {
    return hasProperty(c, /\p{Emoji_Modifier_Base}/u);
  }

  static isEmojiComponent(c: int): boolean {
    return hasProperty(c, /\p{Emoji_Component}/u);
  }

  static isExtendedPictographic(c: int): boolean {
    return hasProperty(c, /\p{Extended_Pictographic}/u);
  }

  static isJavaIdentifierStart(c: char | int): boolean {
    return hasProperty(c, /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u);
  }

  static isJavaIdentifierPart(c: char | int): boolean {
    return hasProperty(c, /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}]/u) || Character.isIdentifierIgnorable(c);
  }

  static isUnicodeIdentifierStart(c: char | int): boolean {
    return hasProperty(c, /[\p{ID_Start}\u2e2f]/u);
  }

  static isUnicodeIdentifierPart(c: char | int): boolean {
    return hasProperty(c, /[\p{ID_Continue}\u2e2f]/u) || Character.isIdentifierIgnorable(c);
  }

  static isIdentifierIgnorable(c: char | int): boolean {
    return Character.isISOControl(c) ? !isJavaWhitespace(c) : hasProperty(c, /\p{Cf}/u);
  }

  static getType(c: char | int): int {
    categories ??= CATEGORY_NAMES.split(" ").map((name) => new RegExp(`\\p{${name}}`, "u"));
    return Math.max(
      categories.findIndex((category) => hasProperty(c, category)),
      Character.UNASSIGNED,
    );
  }

  static toLowerCase(c: char | int): char | int {
    return simpleLowerCase(c);
  }

  static toUpperCase(c: char | int): char | int {
    return simpleUpperCase(c);
  }

  static toTitleCase(c: char | int): char | int {
    return simpleTitleCase(c);
  }

  static digit(c: char | int, radix: int): int {
    return digitValue(c, radix);
  }

  static forDigit(digit: int, radix: int): char {
    return digit >= 0 && digit < radix && radix >= 2 && radix <= 36 ? digit.toString(radix).charCodeAt(0) : 0;
  }

  static getNumericValue(c: char | int): int {
    const digit = digitValue(c, 36);
    return digit >= 0 ? digit : numeralValue(c);
  }

  static isValidCodePoint(codePoint: int): boolean {
    return codePoint >>> 0 <= 0x10ffff;
  }

  static isBmpCodePoint(codePoint: int): boolean {
    return codePoint >>> 0 <= 0xffff;
  }

  static isSupplementaryCodePoint(codePoint: int): boolean {
    return codePoint >= 0x10000 && codePoint <= 0x10ffff;
  }

  static isHighSurrogate(c: char): boolean {
    return isHighSurrogate(c);
  }

  static isLowSurrogate(c: char): boolean {
    return isLowSurrogate(c);
  }

  static isSurrogate(c: char): boolean {
    return c >= 0xd800 && c <= 0xdfff;
  }

  static isSurrogatePair(high: char, low: char): boolean {
    return isHighSurrogate(high) && isLowSurrogate(low);
  }

  static charCount(codePoint: int): int {
    return codePoint >= 0x10000 ? 2 : 1;
  }

  static toCodePoint(high: char, low: char): int {
    return combineSurrogates(high, low);
  }

  static highSurrogate(codePoint: int): char {
    return (0xd800 + ((codePoint - 0x10000) >> 10)) & 0xffff;
  }

  static lowSurrogate(codePoint: int): char {
    return 0xdc00 + (codePoint & 0x3ff);
  }

  static toChars(codePoint: int): Uint16Array {
    return stringToChars(codePointToString(codePoint));
  }

  static toChars_int_charArray_int(codePoint: int, destination: Uint16Array, index: int): int {
    const text = codePointToString(codePoint);
    for (let i = text.length - 1; i >= 0; i--) setCharAt(destination, index + i, text.charCodeAt(i));
    return text.length;
  }

  static codePointAt(text: CharSequence | string | Uint16Array, index: int, limit?: int): int {
    if (limit !== undefined && (index >= limit || index < 0 || limit > lengthOf(text)))
      throw new IndexOutOfBoundsException();
    return codePointFrom(readerOf(text), index, limit ?? lengthOf(text));
  }

  static codePointBefore(text: CharSequence | string | Uint16Array, index: int, start?: int): int {
    if (start !== undefined && (index <= start || start < 0 || index > lengthOf(text)))
      throw new IndexOutOfBoundsException();
    return codePointUpTo(readerOf(text), index, start ?? 0);
  }

  static codePointCount(text: CharSequence | string, begin: int, end: int): int {
    checkRange(begin, end, length(text), IndexOutOfBoundsException);
    return countCodePoints(readerOf(text), begin, end);
  }

  static codePointCount_charArray_int_int(chars: Uint16Array, offset: int, count: int): int {
    checkCount(offset, count, chars.length, IndexOutOfBoundsException);
    return countCodePoints(readerOf(chars), offset, offset + count);
  }

  static offsetByCodePoints(text: CharSequence | string, index: int, offset: int): int {
    return advanceByCodePoints(readerOf(text), 0, length(text), index, offset);
  }

  static offsetByCodePoints_charArray_int_int_int_int(
    chars: Uint16Array,
    start: int,
    count: int,
    index: int,
    offset: int,
  ): int {
    if (start < 0 || count < 0 || start + count > chars.length) throw new IndexOutOfBoundsException();
    return advanceByCodePoints(readerOf(chars), start, start + count, index, offset);
  }

  charValue(): char {
    return this.value;
  }

  compareTo(other: Character): int {
    return this.value - cast(other, Character).value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Character && other.value === this.value;
  }

  override hashCode(): int {
    return this.value;
  }

  override toString(): string {
    return String.fromCharCode(this.value);
  }
}
defineClass(Character, "java.lang.Character", { implements: [Serializable, Comparable] });

/** The boxes of ASCII, which are shared (JLS §5.1.7). */
const cache: readonly Character[] = Array.from({ length: 128 }, (_, i) => new Character(i));

/** General categories, each at the index of its constant. No constant is 17. */
const CATEGORY_NAMES = "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";
let categories: readonly RegExp[] | undefined;

function readerOf(text: CharSequence | string | Uint16Array): CharReader {
  return text instanceof Uint16Array ? (index) => charArrayAt(text, index) : (index) => charAt(text, index);
}

function lengthOf(text: CharSequence | string | Uint16Array): int {
  return text instanceof Uint16Array ? text.length : length(text);
}
