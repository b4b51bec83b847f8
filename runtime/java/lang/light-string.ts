// What a module imports as `JavaString` if it only turns values into text. src/jdk/light-classes.ts lists the members.
import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { char } from "../../core/primitives.ts";
import { formatWithoutDates } from "../util/format-string.ts";
import { charsToString } from "./code-units.ts";
import { toString } from "./Object.ts";
import { joinStrings } from "./string-joining.ts";

export const LightString = {
  format: formatWithoutDates,
  join: joinStrings,
  valueOf: (value: unknown): string => (value === null ? "null" : toString(value)),
  valueOf_char: (value: char): string => String.fromCharCode(value),
  valueOf_charArray: (chars: Uint16Array): string => charsToString(chars),
  valueOf_double: doubleToString,
  valueOf_float: floatToString,
};
