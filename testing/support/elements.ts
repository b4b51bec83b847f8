import { isArray, type JavaArray } from "../../runtime/core/type-info.ts";
import { Byte, Character, Double, Float, JavaObject, Short } from "../../runtime/index.ts";
import { boxed, elementAt } from "./values.ts";

const BOXES = new Map<string, (value: number) => JavaObject>([
  ["byte", (value) => Byte.valueOf((value << 24) >> 24)],
  ["short", (value) => Short.valueOf(value)],
  ["char", (value) => Character.valueOf(value)],
  ["float", (value) => Float.valueOf(value)],
  ["double", (value) => Double.valueOf(value)],
]);

/** Like `boxed`, but a number has the primitive type of that name, if there is one. */
export function boxedAs(value: unknown, primitive: string = ""): unknown {
  return (typeof value === "number" && BOXES.get(primitive)?.(value)) || boxed(value);
}

/** As objects, whatever the array holds. */
export function elementsOf(group: JavaArray | Iterable<unknown>): unknown[] {
  return isArray(group) ? Array.from({ length: group.length }, (_, index) => elementAt(group, index)) : [...group];
}
