import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import {
  DEFAULT_BUFFER_SIZE,
  charsSlice,
  checkSlice,
  checkedBufferSize,
  finishAndClose,
  textSlice,
  whileOpen,
} from "./stream-checks.ts";
import { Writer } from "./Writer.ts";

export class BufferedWriter extends Writer {
  private $target: Writer | null;
  private readonly $size: int;
  private $text = "";

  constructor(target: Writer, size: int = DEFAULT_BUFFER_SIZE) {
    super(target);
    this.$target = target;
    this.$size = checkedBufferSize(size);
  }

  override write_int(c: int): void {
    if (this.$text.length >= this.$size || this.$target === null) this.$drain();
    this.$text += String.fromCharCode(c);
  }

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    whileOpen(this.$target);
    checkSlice(offset, length, chars);
    if (length >= this.$size) this.$drain().write_charArray_int_int(chars, offset, length);
    else if (length > 0) this.$add(charsSlice(chars, offset, length));
  }

  override write_String_int_int(text: string, offset: int, length: int): void {
    whileOpen(this.$target);
    for (let done = 0; done < length;) {
      const count = Math.min(length - done, this.$size - this.$text.length);
      this.$add(textSlice(text, offset + done, count));
      done += count;
    }
  }

  newLine(): void {
    this.write_String("\n");
  }

  flush(): void {
    this.$drain().flush();
  }

  close(): void {
    if (this.$target === null) return;
    try {
      finishAndClose(this.$target, () => this.$drain());
    } finally {
      this.$target = null;
    }
  }

  private $add(text: string): void {
    this.$text += text;
    while (this.$text.length >= this.$size) this.$drain();
  }

  /** Passes on one buffer's worth. */
  private $drain(): Writer {
    const target = whileOpen(this.$target);
    if (this.$text !== "") target.$writeText(this.$text.slice(0, this.$size));
    this.$text = this.$text.slice(this.$size);
    return target;
  }
}
defineClass(BufferedWriter, "java.io.BufferedWriter");
