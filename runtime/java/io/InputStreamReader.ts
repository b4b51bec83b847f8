import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { getChars } from "../lang/char-sequence-functions.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import type { CharsetDecoder } from "../nio/charset/CharsetDecoder.ts";
import type { Decodes, Decoding } from "../nio/charset/codec.ts";
import { chosenCodec } from "../nio/charset/codecs.ts";
import type { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";
import { Reader } from "./Reader.ts";
import { DEFAULT_BUFFER_SIZE, whileOpen } from "./stream-checks.ts";

const NO_BYTES = /* @__PURE__ */ new Int8Array(0);

export class InputStreamReader extends Reader {
  private $source: InputStream | null;
  private readonly $charset: Decodes;
  private readonly $decode: Decoding;
  private readonly $bytes = new Int8Array(DEFAULT_BUFFER_SIZE);
  /** Decoded, and unread from `$next` on. */
  private $text = "";
  private $next: int = 0;
  /** The JVM decodes single characters in pairs, and still gives the second of a pair after `close`. */
  private $isMidPair = false;

  constructor(source: InputStream, charset?: string | Charset | CharsetDecoder) {
    super(source);
    this.$source = source;
    this.$charset = chosenCodec(charset);
    this.$decode = this.$charset.$decoding();
  }

  getEncoding(): string | null {
    return this.$source === null ? null : this.$charset.$historicalName();
  }

  override read_void(): int {
    if (this.$next === this.$text.length) this.$fill(2);
    this.$isMidPair = !this.$isMidPair;
    return this.$next < this.$text.length ? this.$text.charCodeAt(this.$next++) : -1;
  }

  read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    whileOpen(this.$source);
    if (offset < 0 || length < 0 || offset + length > chars.length) throw new IndexOutOfBoundsException();
    const text = length === 0 ? "" : this.$take(length);
    if (text !== null) getChars(text, 0, text.length, chars, offset);
    return text?.length ?? -1;
  }

  override ready(): boolean {
    whileOpen(this.$source);
    return this.$next < this.$text.length || this.$isSourceReady();
  }

  close(): void {
    const source = this.$source;
    this.$source = null;
    this.$text = this.$text.slice(0, this.$next + (this.$isMidPair ? 1 : 0));
    source?.close();
  }

  override $readText(length: int): string | null {
    const isOverridden = this.read_charArray_int_int !== InputStreamReader.prototype.read_charArray_int_int;
    return isOverridden ? super.$readText(length) : this.$take(length);
  }

  $upstream(): object | null {
    return this.$next < this.$text.length ? null : this.$source;
  }

  private $take(length: int): string | null {
    whileOpen(this.$source);
    if (this.$text.length - this.$next < length) this.$fill(length);
    const text = this.$text.slice(this.$next, this.$next + length);
    this.$next += text.length;
    this.$isMidPair = length === (this.$isMidPair ? 2 : 1);
    return text === "" ? null : text;
  }

  /** Waits for one character, and takes up to `wanted` if they come without waiting. */
  private $fill(wanted: int): void {
    const source = whileOpen(this.$source);
    this.$text = this.$text.slice(this.$next);
    this.$next = 0;
    // A strict decoder may be holding back bytes.
    this.$text += this.$decode(NO_BYTES, false, wanted - this.$text.length);
    while (this.$text.length < wanted && (this.$text === "" || this.$isSourceReady())) {
      const count = source.read_byteArray_int_int(this.$bytes, 0, this.$bytes.length);
      if (count === 0) throw new IOException("Underlying input stream returned zero bytes");
      if (count < 0 && this.$text !== "") return;
      this.$text += this.$decode(this.$bytes.subarray(0, Math.max(count, 0)), count < 0, wanted - this.$text.length);
      if (count < 0) return;
    }
  }

  private $isSourceReady(): boolean {
    try {
      return whileOpen(this.$source).available() > 0;
    } catch (failure) {
      if (failure instanceof IOException) return false;
      throw failure;
    }
  }
}
defineClass(InputStreamReader, "java.io.InputStreamReader");
