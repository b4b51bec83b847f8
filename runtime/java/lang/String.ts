// A Java string is a JavaScript string. `JavaString` holds the statics; instance methods are functions that take `self`,
// most of them in string-functions.ts.
import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char, double, float, int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { decodeWhole, widenBytes } from "../nio/charset/codec.ts";
import { codecNamed } from "../nio/charset/codecs.ts";
import { utf8 } from "../nio/charset/utf8.ts";
import { IMMUTABLE, NONNULL, ORDERED } from "../util/characteristics.ts";
import { Comparator } from "../util/Comparator.ts";
import { formatString } from "../util/format-string.ts";
import type { Locale } from "../util/Locale.ts";
import { lazyStream, type Stream } from "../util/stream/Stream.ts";
import { CharSequence } from "./CharSequence.ts";
import { charsToString } from "./code-units.ts";
import { Comparable } from "./Comparable.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import type { JavaIterable } from "./Iterable.ts";
import { JavaObject, toString } from "./Object.ts";
import { checkCount } from "./string-bounds.ts";
import { joinStrings } from "./string-joining.ts";
import type { StringBuffer } from "./StringBuffer.ts";
import type { StringBuilder } from "./StringBuilder.ts";
import { splitLines } from "./text-blocks.ts";
import { compareIgnoringCase } from "./unicode.ts";

export abstract class JavaString extends JavaObject {
  /** Tells `cast` and `classOf` the type of an instance. */
  declare static readonly $instance: string;

  static readonly CASE_INSENSITIVE_ORDER: Comparator<string> = Comparator.lambda(compareIgnoringCase);

  private constructor() {
    super();
  }

  static override [Symbol.hasInstance](value: unknown): value is string {
    return typeof value === "string";
  }

  static new(original?: string | StringBuilder | StringBuffer): string;
  static new(units: Uint16Array | Int8Array): string;
  static new(units: Uint16Array | Int8Array | Int32Array, offset: int, count: int): string;
  static new(
    source: string | StringBuilder | StringBuffer | Uint16Array | Int8Array | Int32Array = "",
    offset: int = 0,
    count?: int,
  ): string {
    if (!ArrayBuffer.isView(source)) return source.toString();
    const end = offset + (count ?? source.length);
    checkCount(offset, end - offset, source.length);
    if (source instanceof Uint16Array) return charsToString(source, offset, end);
    if (source instanceof Int8Array) return decodeWhole(utf8, source, offset, end - offset);
    return Array.from(source.subarray(offset, end), (codePoint) => {
      if (codePoint >>> 0 > 0x10ffff) throw new IllegalArgumentException(`${codePoint}`);
      return String.fromCodePoint(codePoint);
    }).join("");
  }

  static new_byteArray_Charset(bytes: Int8Array, charset: Charset): string {
    return decodeWhole(charset, bytes);
  }

  static new_byteArray_String(bytes: Int8Array, charsetName: string): string {
    return decodeWhole(codecNamed(charsetName), bytes);
  }

  static new_byteArray_int_int_Charset(bytes: Int8Array, offset: int, count: int, charset: Charset): string {
    return decodeWhole(charset, bytes, offset, count);
  }

  static new_byteArray_int_int_String(bytes: Int8Array, offset: int, count: int, charsetName: string): string {
    return decodeWhole(codecNamed(charsetName), bytes, offset, count);
  }

  static new_byteArray_int(bytes: Int8Array, highByte: int): string {
    return widenBytes(bytes, highByte, 0, bytes.length);
  }

  static new_byteArray_int_int_int(bytes: Int8Array, highByte: int, offset: int, count: int): string {
    return widenBytes(bytes, highByte, offset, count);
  }

  static override valueOf(value: boolean | int | long): string;
  static override valueOf(value: unknown): string;
  static override valueOf(value: unknown): string {
    return value === null ? "null" : toString(value);
  }

  static valueOf_char(value: char): string {
    return String.fromCharCode(value);
  }

  static valueOf_float(value: float): string {
    return floatToString(value);
  }

  static valueOf_double(value: double): string {
    return doubleToString(value);
  }

  static valueOf_charArray(chars: Uint16Array): string {
    return charsToString(chars);
  }

  static valueOf_charArray_int_int(chars: Uint16Array, offset: int, count: int): string {
    return JavaString.new(chars, offset, count);
  }

  static copyValueOf(chars: Uint16Array, offset: int = 0, count: int = chars.length): string {
    return JavaString.new(chars, offset, count);
  }

  static format(format: string, ...args: unknown[]): string;
  static format(locale: Locale, format: string, ...args: unknown[]): string;
  static format(first: string | Locale, ...args: unknown[]): string {
    if (typeof first === "string" || first === null) return formatString(first, args);
    return formatString(args[0] as string, args.slice(1), first);
  }

  static format_Locale_String_ObjectArray(locale: Locale | null, format: string, ...args: unknown[]): string {
    return formatString(format, args, locale);
  }

  static join(delimiter: CharSequence | string, ...elements: (CharSequence | string | null)[]): string;
  static join(delimiter: CharSequence | string, elements: Iterable<CharSequence | string | null>): string;
  static join(delimiter: CharSequence | string, ...args: unknown[]): string {
    return joinStrings(delimiter, ...args);
  }

  static join_CharSequence_Iterable(
    delimiter: CharSequence | string,
    elements: JavaIterable<CharSequence | string | null>,
  ): string {
    return Array.from(nonNull(elements), stringOf).join(delimiter.toString());
  }
}
defineClass(JavaString, "java.lang.String", { implements: [Serializable, Comparable, CharSequence] });

export function lines(self: string): Stream<string> {
  return lazyStream(splitLines(self), ORDERED | IMMUTABLE | NONNULL);
}
