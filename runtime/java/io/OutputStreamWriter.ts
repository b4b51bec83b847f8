import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import type { CharsetEncoder } from "../nio/charset/CharsetEncoder.ts";
import type { Encodes, Encoding } from "../nio/charset/codec.ts";
import { chosenCodec } from "../nio/charset/codecs.ts";
import type { OutputStream } from "./OutputStream.ts";
import { charsetOf } from "./PrintStream.ts";
import { DEFAULT_BUFFER_SIZE, charsSlice, finishAndClose, textSlice, whileOpen, withRoom } from "./stream-checks.ts";
import { Writer } from "./Writer.ts";

export class OutputStreamWriter extends Writer {
  private $target: OutputStream | null;
  private readonly $charset: Encodes;
  private readonly $encode: Encoding;
  /** An encoder that was handed in may throw, which the write that causes it must see. */
  private readonly $encodesAtOnce: boolean;
  private $text = "";
  private $bytes = new Int8Array(0);
  private $count: int = 0;

  constructor(target: OutputStream, charset?: string | Charset | CharsetEncoder) {
    super(target);
    this.$target = target;
    this.$charset = charset === undefined ? charsetOf(target) : chosenCodec(charset);
    this.$encode = this.$charset.$encoding();
    this.$encodesAtOnce = "encodeLoop" in this.$charset;
  }

  getEncoding(): string | null {
    return this.$target === null ? null : this.$charset.$historicalName();
  }

  override write_int(c: int): void {
    this.$add(String.fromCharCode(c));
  }

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    whileOpen(this.$target);
    if (offset < 0 || length < 0 || offset + length > chars.length) throw new IndexOutOfBoundsException();
    this.$add(charsSlice(chars, offset, length));
  }

  override write_String_int_int(text: string, offset: int, length: int): void {
    if (length < 0) throw new IndexOutOfBoundsException();
    this.$add(textSlice(text, offset, length));
  }

  flush(): void {
    this.$encodeText(false);
    this.$drain().flush();
  }

  close(): void {
    if (this.$target === null) return;
    try {
      finishAndClose(this.$target, () => {
        this.$encodeText(true);
        this.$drain().flush();
      });
    } finally {
      this.$target = null;
    }
  }

  override $writeText(text: string): void {
    if (this.write_charArray_int_int === OutputStreamWriter.prototype.write_charArray_int_int) this.$add(text);
    else super.$writeText(text);
  }

  private $add(text: string): void {
    whileOpen(this.$target);
    this.$text += text;
    const isFull = this.$count + this.$text.length > DEFAULT_BUFFER_SIZE;
    if (isFull || this.$encodesAtOnce) this.$encodeText(false);
    if (isFull) this.$drain();
  }

  private $encodeText(isLast: boolean): void {
    const text = this.$text;
    this.$text = "";
    const bytes = this.$encode(text, isLast);
    this.$bytes = withRoom(this.$bytes, this.$count + bytes.length);
    this.$bytes.set(bytes, this.$count);
    this.$count += bytes.length;
  }

  private $drain(): OutputStream {
    const target = whileOpen(this.$target);
    const count = this.$count;
    this.$count = 0;
    if (count > 0) target.write_byteArray_int_int(this.$bytes, 0, count);
    return target;
  }
}
defineClass(OutputStreamWriter, "java.io.OutputStreamWriter");
