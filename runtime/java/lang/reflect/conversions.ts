// The boxing, unboxing and widening that reflection does (JLS §5.3).
import { longToFloat } from "../../../core/arithmetic.ts";
import type { byte, char, double, float, int, long, short } from "../../../core/primitives.ts";
import type { PrimitiveName } from "../../../core/type-info.ts";
import type { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { JavaBoolean } from "../Boolean.ts";
import { Byte } from "../Byte.ts";
import { Character } from "../Character.ts";
import { Double } from "../Double.ts";
import { Float } from "../Float.ts";
import { Integer } from "../Integer.ts";
import { Long } from "../Long.ts";
import { Short } from "../Short.ts";

export type Kind = Exclude<PrimitiveName, "void">;

interface Boxing {
  readonly type: abstract new (value: never) => unknown;
  box(value: never): unknown;
  unbox(box: never): unknown;
}

export const BOXES: Readonly<Record<Kind, Boxing>> = {
  boolean: {
    type: JavaBoolean,
    box: (value: boolean) => JavaBoolean.valueOf(value),
    unbox: (box: JavaBoolean) => box.booleanValue(),
  },
  byte: { type: Byte, box: (value: byte) => Byte.valueOf(value), unbox: (box: Byte) => box.byteValue() },
  char: { type: Character, box: (value: char) => Character.valueOf(value), unbox: (box: Character) => box.charValue() },
  short: { type: Short, box: (value: short) => Short.valueOf(value), unbox: (box: Short) => box.shortValue() },
  int: { type: Integer, box: (value: int) => Integer.valueOf(value), unbox: (box: Integer) => box.intValue() },
  long: { type: Long, box: (value: long) => Long.valueOf(value), unbox: (box: Long) => box.longValue() },
  float: { type: Float, box: (value: float) => Float.valueOf(value), unbox: (box: Float) => box.floatValue() },
  double: { type: Double, box: (value: double) => Double.valueOf(value), unbox: (box: Double) => box.doubleValue() },
};

/** Each widens to those after it, but nothing widens to `char`, nor `char` to `short` (JLS §5.1.2). */
const NUMERIC_KINDS: readonly Kind[] = ["byte", "short", "char", "int", "long", "float", "double"];

export function mismatch(): IllegalArgumentException {
  return new IllegalArgumentException("argument type mismatch");
}

export function widens(from: Kind, to: Kind): boolean {
  return (
    from === to || (from !== "boolean" && to !== "char" && NUMERIC_KINDS.indexOf(from) < NUMERIC_KINDS.indexOf(to))
  );
}

export function widen(value: unknown, from: Kind, to: Kind): unknown {
  if (from === to) return value;
  if (!widens(from, to)) throw mismatch();
  if (to === "long") return BigInt(value as int);
  return to === "float" ? longToFloat(BigInt(value as int | long)) : Number(value);
}

export function boxKindOf(value: unknown): Kind | undefined {
  return (Object.keys(BOXES) as Kind[]).find((each) => value instanceof BOXES[each].type);
}

/** A value of `type` as an `Object`. */
export function boxed(value: unknown, type: Class<unknown>): unknown {
  if (!type.isPrimitive()) return value;
  return type.getName() === "void" ? null : BOXES[type.getName() as Kind].box(value as never);
}

/** An `Object` as a value of `type`, or undefined if it does not convert. */
export function converted(value: unknown, type: Class<unknown>): unknown {
  if (!type.isPrimitive()) return value === null || type.isInstance(value) ? value : undefined;
  const [from, to] = [boxKindOf(value), type.getName() as Kind];
  return from !== undefined && widens(from, to) ? widen(BOXES[from].unbox(value as never), from, to) : undefined;
}
