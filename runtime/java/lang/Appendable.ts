import { javaInterface } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import type { CharSequence } from "./CharSequence.ts";
import type { JavaObject } from "./Object.ts";

export interface Appendable extends JavaObject {
  append_char(c: char): Appendable;
  append_CharSequence(text: CharSequence | string | null): Appendable;
  append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): Appendable;
}
export const Appendable = javaInterface<Appendable>("java.lang.Appendable");
