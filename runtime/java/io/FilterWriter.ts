import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Writer } from "./Writer.ts";

export abstract class FilterWriter extends Writer {
  out: Writer;

  constructor(out: Writer) {
    super(out);
    this.out = out;
  }

  override write_int(c: int): void {
    this.out.write_int(c);
  }

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    this.out.write_charArray_int_int(chars, offset, length);
  }

  override write_String_int_int(text: string, offset: int, length: int): void {
    this.out.write_String_int_int(text, offset, length);
  }

  flush(): void {
    this.out.flush();
  }

  close(): void {
    this.out.close();
  }
}
defineClass(FilterWriter, "java.io.FilterWriter");
