// Knows the boxes by name, so that a bundle needs none of them in order to ask.
import { infoOfValue } from "./type-info.ts";

const UNBOXING_METHODS = new Map([
  ["java.lang.Boolean", "booleanValue"],
  ["java.lang.Byte", "byteValue"],
  ["java.lang.Short", "shortValue"],
  ["java.lang.Character", "charValue"],
  ["java.lang.Integer", "intValue"],
  ["java.lang.Long", "longValue"],
  ["java.lang.Float", "floatValue"],
  ["java.lang.Double", "doubleValue"],
]);

/** For a value that is not null. */
export function isBox(value: unknown, binaryName: string): boolean {
  return infoOfValue(value).name === binaryName;
}

/** What a box holds, or undefined for any other value. */
export function boxContent(value: unknown): number | bigint | boolean | undefined {
  if (typeof value !== "object" || value === null || !("getClass" in value)) return undefined;
  const method = UNBOXING_METHODS.get(infoOfValue(value).name);
  return method === undefined ? undefined : (value as unknown as Record<string, () => number>)[method]();
}
