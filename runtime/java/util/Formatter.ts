import { defineClass } from "../../core/define.ts";
import { Closeable } from "../io/Closeable.ts";
import { Flushable } from "../io/Flushable.ts";
import { IOException } from "../io/IOException.ts";
import type { Appendable } from "../lang/Appendable.ts";
import { JavaObject } from "../lang/Object.ts";
import { StringBuilder } from "../lang/StringBuilder.ts";
import { convertArgument } from "./format-conversions.ts";
import { type FormatSpecifier, parseFormat } from "./format-specifier.ts";
import { Formattable } from "./Formattable.ts";
import { FormatterClosedException } from "./FormatterClosedException.ts";
import { MissingFormatArgumentException } from "./MissingFormatArgumentException.ts";

export class Formatter extends JavaObject {
  /** Null once closed. */
  private destination: Appendable | null;
  private lastFailure: IOException | null = null;

  constructor(destination: Appendable | null = null) {
    super();
    this.destination = destination ?? new StringBuilder();
  }

  format(format: string, ...args: unknown[]): Formatter {
    return this.format_String_ObjectArray(format, args);
  }

  format_String_ObjectArray(format: string, args: unknown[] | null): Formatter {
    const destination = this.out();
    writeFormatted((text) => this.keepFailure(() => destination.append_CharSequence(text)), format, args);
    return this;
  }

  out(): Appendable {
    if (this.destination === null) throw new FormatterClosedException();
    return this.destination;
  }

  ioException(): IOException | null {
    return this.lastFailure;
  }

  flush(): void {
    const destination: unknown = this.out();
    if (destination instanceof Flushable) this.keepFailure(() => destination.flush());
  }

  close(): void {
    const destination: unknown = this.destination;
    this.destination = null;
    if (destination instanceof Closeable) this.keepFailure(() => destination.close());
  }

  override toString(): string {
    return this.out().toString();
  }

  private keepFailure(action: () => void): void {
    try {
      action();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.lastFailure = thrown;
    }
  }
}
defineClass(Formatter, "java.util.Formatter", { implements: [Closeable, Flushable] });

/** `String.format`. A null `args` stands for as many nulls as the format asks for. */
export function formatString(format: string, args: readonly unknown[] | null): string {
  let result = "";
  writeFormatted((text) => (result += text), format, args);
  return result;
}

/** Formats piece by piece, so that what comes before a bad argument has been written when it throws. */
export function writeFormatted(write: (text: string) => void, format: string, args: readonly unknown[] | null): void {
  let ordinary = 0;
  let position = 0;
  for (const part of parseFormat(format)) {
    if (typeof part === "string") {
      write(part);
      continue;
    }
    if (!part.has("<")) position = part.position || ++ordinary;
    if (position === 0 || (args !== null && position > args.length))
      throw new MissingFormatArgumentException(part.toString());
    const argument = args === null ? null : args[position - 1];
    write(
      part.conversion === "s" && argument instanceof Formattable
        ? formatItself(argument, part)
        : convertArgument(argument, part),
    );
  }
}

function formatItself(argument: Formattable, specifier: FormatSpecifier): string {
  const formatter = new Formatter();
  const flags = [..."-^#+ 0,(<"].reduce((bits, flag, i) => (specifier.has(flag) ? bits | (1 << i) : bits), 0);
  argument.formatTo(formatter, flags, specifier.width, specifier.precision);
  return formatter.toString();
}
