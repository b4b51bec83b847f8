import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { JavaObject } from "../lang/Object.ts";
import type { Formatter } from "./Formatter.ts";

export interface Formattable extends JavaObject {
  formatTo(formatter: Formatter, flags: int, width: int, precision: int): void;
}
export abstract class Formattable extends JavaInterface {}
defineInterface(Formattable, "java.util.Formattable");
