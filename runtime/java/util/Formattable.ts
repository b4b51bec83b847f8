import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { int } from "../../core/primitives.ts";
import type { JavaObject } from "../lang/Object.ts";
import { Formatter } from "./Formatter.ts";
import type { Locale } from "./Locale.ts";

export interface Formattable extends JavaObject {
  formatTo(formatter: Formatter, flags: int, width: int, precision: int): void;
}
export abstract class Formattable extends JavaInterface {
  static lambda(
    formatTo: Formattable | ((formatter: Formatter, flags: int, width: int, precision: int) => void),
  ): Formattable {
    return typeof formatTo === "function" ? lambda(Formattable, "formatTo", formatTo) : formatTo;
  }

  /** What `%s` calls, so that `String.format` need not load `Formatter`. Optional, since no implementer writes it. */
  $formatItself?(locale: Locale | null | undefined, flags: int, width: int, precision: int): string {
    const formatter = new Formatter(null, locale);
    this.formatTo(formatter, flags, width, precision);
    return formatter.toString();
  }
}
defineInterface(Formattable, "java.util.Formattable");
