// An annotation prints its values as Java source.
import { doubleToString, floatToString } from "../../../core/float-text.ts";
import { stringOf } from "../../../core/string-conversion.ts";
import type { JavaArray } from "../../../core/type-info.ts";
import type { Class } from "../Class.ts";
import { Enum } from "../Enum.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
};

export function elementText(value: unknown, type: Class<unknown>): string {
  const component = type.getComponentType();
  if (component !== null)
    return `{${[...(value as JavaArray)].map((each) => elementText(each, component)).join(", ")}}`;
  switch (type.getName()) {
    case "java.lang.String":
      return quoted(value as string, '"');
    case "char":
      return quoted(String.fromCharCode(value as number), "'");
    case "byte":
      return `(byte)0x${((value as number) & 0xff).toString(16).padStart(2, "0")}`;
    case "long":
      return `${value as bigint}L`;
    case "float":
      return floatingText(value as number, floatToString, "f");
    case "double":
      return floatingText(value as number, doubleToString, "");
    case "java.lang.Class":
      return `${(value as Class<unknown>).getCanonicalName()}.class`;
    default:
      return value instanceof Enum ? value.name() : stringOf(value);
  }
}

function floatingText(value: number, print: (value: number) => string, suffix: string): string {
  if (Number.isFinite(value)) return print(value) + suffix;
  return `${print(Number.isNaN(value) ? 0 : Math.sign(value))}${suffix}/0.0${suffix}`;
}

function quoted(text: string, quote: string): string {
  const escaped = text.replace(/[^ -~]|["'\\]/g, (unit) => {
    if (unit === '"' || unit === "'") return unit === quote ? `\\${unit}` : unit;
    return ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}
