import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char, int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Appendable } from "../lang/Appendable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { subSequence } from "../lang/char-sequence-functions.ts";
import { stringToChars } from "../lang/code-units.ts";
import { JavaObject } from "../lang/Object.ts";
import { Closeable } from "./Closeable.ts";
import { Flushable } from "./Flushable.ts";
import { checkOpen, checkSlice, textSlice } from "./stream-checks.ts";

export interface Writer extends Closeable {}
export abstract class Writer extends JavaObject implements Appendable, Closeable, Flushable {
  lock: unknown;

  constructor(lock?: unknown) {
    super();
    this.lock = lock === undefined ? this : nonNull(lock);
  }

  static nullWriter(): Writer {
    return new NullWriter();
  }

  abstract write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void;
  abstract flush(): void;
  abstract close(): void;

  write_int(c: int): void {
    this.write_charArray_int_int(Uint16Array.of(c), 0, 1);
  }

  write_charArray(chars: Uint16Array): void {
    this.write_charArray_int_int(chars, 0, chars.length);
  }

  write_String(text: string): void {
    this.write_String_int_int(text, 0, text.length);
  }

  write_String_int_int(text: string, offset: int, length: int): void {
    this.write_charArray_int_int(stringToChars(textSlice(text, offset, length)), 0, length);
  }

  append_char(c: char): Writer {
    this.write_int(c);
    return this;
  }

  append_CharSequence(text: CharSequence | string | null): Writer {
    this.write_String(stringOf(text));
    return this;
  }

  append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): Writer {
    return this.append_CharSequence(subSequence(text ?? "null", start, end));
  }

  /** Writes text as an array of characters. A writer that holds strings has a shorter way. */
  $writeText(text: string): void {
    this.write_charArray_int_int(stringToChars(text), 0, text.length);
  }
}
defineClass(Writer, "java.io.Writer", { implements: [Appendable, Closeable, Flushable] });

class NullWriter extends Writer {
  private isOpen = true;

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    checkSlice(offset, length, chars);
    this.flush();
  }

  flush(): void {
    checkOpen(this.isOpen);
  }

  close(): void {
    this.isOpen = false;
  }
}
defineClass(NullWriter, "java.io.Writer$1");
