import { infoOfValue, isArray } from "../../../runtime/core/type-info.ts";
import { caught, Character, Exception, hashCode, Integer, stringOf } from "../../../runtime/index.ts";
import { elementsOf } from "../../support/elements.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\r": "r", "\t": "t" };
const SUFFIXES: Readonly<Record<string, string>> = {
  "java.lang.Byte": "b",
  "java.lang.Short": "s",
  "java.lang.Long": "L",
  "java.lang.Float": "F",
};

/** A value as a description shows it. */
export function valueText(value: unknown): string {
  if (value === null) return "null";
  if (typeof value === "string" || value instanceof Character) {
    return `"${stringOf(value).replace(/["\\\n\r\t]/g, (unit) => `\\${ESCAPES[unit] ?? unit}`)}"`;
  }
  if (isArray(value)) return `[${valuesText(elementsOf(value))}]`;
  try {
    return `<${stringOf(value)}${SUFFIXES[infoOfValue(value).name] ?? ""}>`;
  } catch (thrown) {
    if (!(caught(thrown) instanceof Exception)) throw thrown;
    return `<${infoOfValue(value).name}@${Integer.toHexString(hashCode(value))}>`;
  }
}

export const valuesText = (values: Iterable<unknown>, separator: string = ", "): string =>
  [...values].map(valueText).join(separator);
