import { defineClass } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { charsSlice } from "./stream-checks.ts";
import { Writer } from "./Writer.ts";

export class StringWriter extends Writer {
  private readonly $buffer: StringBuffer;

  constructor(initialSize: int = 16) {
    super();
    if (initialSize < 0) throw new IllegalArgumentException("Negative buffer size");
    this.lock = this.$buffer = new StringBuffer(initialSize);
  }

  override write_int(c: int): void {
    this.$buffer.append_char(c & 0xffff);
  }

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    this.$buffer.append_CharSequence(charsSlice(chars, offset, length));
  }

  override write_String(text: string | null): void {
    this.$buffer.append_CharSequence(text);
  }

  override write_String_int_int(text: string | null, offset: int, length: int): void {
    this.$buffer.append_CharSequence_int_int(text, offset, (offset + length) | 0);
  }

  override append_char(c: char): StringWriter {
    super.append_char(c);
    return this;
  }

  override append_CharSequence(text: CharSequence | string | null): StringWriter {
    super.append_CharSequence(text);
    return this;
  }

  override append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): StringWriter {
    super.append_CharSequence_int_int(text, start, end);
    return this;
  }

  getBuffer(): StringBuffer {
    return this.$buffer;
  }

  override toString(): string {
    return this.$buffer.toString();
  }

  flush(): void {}

  close(): void {}
}
defineClass(StringWriter, "java.io.StringWriter");
