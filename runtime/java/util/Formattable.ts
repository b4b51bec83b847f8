import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { int } from "../../core/primitives.ts";
import type { JavaObject } from "../lang/Object.ts";
import { Formatter } from "./Formatter.ts";

export interface Formattable extends JavaObject {
  formatTo(formatter: Formatter, flags: int, width: int, precision: int): void;
}
export abstract class Formattable extends JavaInterface {
  static lambda(
    formatTo: Formattable | ((formatter: Formatter, flags: int, width: int, precision: int) => void),
  ): Formattable {
    return typeof formatTo === "function" ? lambda(Formattable, "formatTo", formatTo) : formatTo;
  }
}
defineInterface(Formattable, "java.util.Formattable");
