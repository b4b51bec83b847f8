// Charsets at the level of arrays and strings. Strings and streams use these directly, so they load no buffers.
import type { int } from "../../../core/primitives.ts";
import { charsToString, isHighSurrogate } from "../../lang/code-units.ts";
import { checkCount } from "../../lang/string-bounds.ts";

/**
 * Decodes the next piece of a stream, and keeps an unfinished character for later. A decoder that can throw stops
 * after `wanted` characters, so that it fails in the same read as on the JVM.
 */
export type Decoding = (bytes: Int8Array, isLast: boolean, wanted: int) => string;
export type Encoding = (text: string, isLast: boolean) => Int8Array;

/** A codec, a `Charset` or a `CharsetDecoder`. */
export interface Decodes {
  $decoding(): Decoding;
  $historicalName(): string;
}
export interface Encodes {
  $encoding(): Encoding;
  $historicalName(): string;
}

export const INCOMPLETE = -1;
export const MALFORMED = -2;
export const UNMAPPABLE = -3;
export const BYTE_ORDER_MARK = -4;

/** The state of one stream of bytes. */
export class ReadState {
  /** How many bytes the last result stands for. */
  length: int = 0;
  /** Undefined until the first character has settled it. */
  isLittleEndian: boolean | undefined;

  found(result: int, length: int): int {
    this.length = length;
    return result;
  }
}

/** What the JVM tells of a charset that follows no rule of ours. Lists of names have spaces between. */
export interface Recorded {
  readonly contains: string;
  /** The built-in charsets that contain it. */
  readonly within: string;
  readonly decodesOnly?: boolean;
  readonly charsPerByte?: readonly [average: number, maximum: number];
  readonly bytesPerChar?: readonly [average: number, maximum: number];
  readonly replacement?: readonly int[];
}

export abstract class Codec implements Decodes, Encodes {
  readonly name: string;
  readonly aliases: readonly string[];
  private readonly historicalName: string;
  /** The bytes in a code unit. */
  readonly unit: int = 1;
  readonly writesMark: boolean = false;
  readonly recorded: Recorded | undefined;

  /** `names` are the name, the one that `java.io` uses, and the aliases, with spaces between. */
  constructor(names: string) {
    [this.name, this.historicalName, ...this.aliases] = names.split(" ");
  }

  /** The code point at `start`, or one of the negative results above. */
  abstract read(bytes: Int8Array, start: int, end: int, state: ReadState): int;

  /** Stores up to four bytes and counts them: 0 for a code point that the charset lacks. */
  abstract write(codePoint: int, bytes: Int8Array, start: int): int;

  /** What stands in for a character that cannot be encoded. */
  replacement(): Int8Array {
    const bytes = new Int8Array(this.unit);
    this.write(this.unit === 1 ? 0x3f : 0xfffd, bytes, 0);
    return bytes;
  }

  $historicalName(): string {
    return this.historicalName;
  }

  $decoding(): Decoding {
    const state = new ReadState();
    let held: Int8Array = new Int8Array(0);
    return (addition, isLast) => {
      const bytes = joinBytes(held, addition);
      const [text, end] = this.decodePart(bytes, state);
      held = bytes.slice(isLast ? bytes.length : end);
      return isLast && end < bytes.length ? `${text}\ufffd` : text;
    };
  }

  $encoding(): Encoding {
    let needsMark = this.writesMark;
    let held = "";
    return (addition, isLast) => {
      let text = held + addition;
      if (needsMark && text !== "") [text, needsMark] = [`\ufeff${text}`, false];
      held = !isLast && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "";
      return this.encodePart(text.slice(0, text.length - held.length));
    };
  }

  /** The text of the whole characters, and where they end. */
  protected decodePart(bytes: Int8Array, state: ReadState): [text: string, end: int] {
    const chars = new Uint16Array(bytes.length);
    let count = 0;
    let end = 0;
    for (; end < bytes.length; end += state.length) {
      const result = this.read(bytes, end, bytes.length, state);
      if (result === INCOMPLETE) break;
      if (result > 0xffff) {
        chars[count++] = 0xd7c0 + (result >> 10);
        chars[count++] = 0xdc00 + (result & 0x3ff);
      } else if (result !== BYTE_ORDER_MARK) chars[count++] = result < 0 ? 0xfffd : result;
    }
    return [charsToString(chars, 0, count), end];
  }

  protected encodePart(text: string): Int8Array {
    const replacement = this.replacement();
    const bytes = new Int8Array(text.length * (this.recorded?.bytesPerChar?.[1] ?? this.unit));
    let count = 0;
    for (let i = 0; i < text.length; i++) {
      const codePoint = text.codePointAt(i) as int;
      if (codePoint > 0xffff) i++;
      const isSurrogate = codePoint >> 11 === 0x1b;
      const written = isSurrogate ? 0 : this.write(codePoint, bytes, count);
      if (written === 0) bytes.set(replacement, count);
      count += written || replacement.length;
    }
    return count === bytes.length ? bytes : bytes.slice(0, count);
  }
}

/** Gives `second` itself if `first` is empty. */
export function joinBytes(first: Int8Array, second: Int8Array): Int8Array {
  if (first.length === 0) return second;
  const joined = new Int8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export function decodeWhole(charset: Decodes, bytes: Int8Array, offset: int = 0, length: int = bytes.length): string {
  checkCount(offset, length, bytes.length);
  return charset.$decoding()(length === bytes.length ? bytes : bytes.subarray(offset, offset + length), true, Infinity);
}

/** The deprecated conversion that gives every character the same high byte. */
export function widenBytes(bytes: Int8Array, highByte: int, offset: int, length: int): string {
  checkCount(offset, length, bytes.length);
  return charsToString(
    Uint16Array.from(bytes.subarray(offset, offset + length), (low) => (highByte << 8) | (low & 0xff)),
  );
}
