/** The value types of generated programs, and their edge values. */
import type { Random } from "./random.ts";

export const INT_LIKE = ["byte", "short", "char", "int"] as const;
export const INTEGRAL = [...INT_LIKE, "long"] as const;
export const NUMERIC = [...INTEGRAL, "float", "double"] as const;
export const PRIMITIVES = [...NUMERIC, "boolean"] as const;
export type Primitive = (typeof PRIMITIVES)[number];

export const BOXES: Readonly<Record<Primitive, string>> = {
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
};

export interface ValueType {
  readonly primitive: Primitive;
  readonly isBoxed?: boolean;
}

export const nameOf = ({ primitive, isBoxed }: ValueType): string => (isBoxed ? BOXES[primitive] : primitive);

export const isAmong = (type: Primitive, types: readonly Primitive[]): boolean => types.includes(type);

/** Identity or widening (JLS §5.1.2). */
export function widens(from: Primitive, to: Primitive): boolean {
  if (from === to) return true;
  if (to === "boolean" || to === "char") return false;
  return PRIMITIVES.indexOf(from) < PRIMITIVES.indexOf(to);
}

export const anyPrimitive = (random: Random): Primitive => random.pick([...PRIMITIVES, "int", "int", "int", "long"]);

export const anyType = (random: Random): ValueType => ({
  primitive: anyPrimitive(random),
  isBoxed: random.percent(18),
});

const list = (text: string): string[] => text.split(/,\s+/);

const CONSTANTS: Readonly<Record<Primitive, readonly string[]>> = {
  boolean: ["true", "false"],
  byte: list("(byte) 0, (byte) 1, (byte) -1, (byte) 7, (byte) 200, (byte) 0x55, Byte.MIN_VALUE, Byte.MAX_VALUE"),
  short: list("(short) 0, (short) -1, (short) 3, (short) 256, (short) 40000, Short.MIN_VALUE, Short.MAX_VALUE"),
  char: list(String.raw`'a', 'Z', '0', '\0', '\1', '\\', '$', '\u00e9', '\u8000', '\uffff', (char) 65, (char) -2`),
  int: list(`0, 0, 1, 1, -1, -1, 2, 3, 5, -7, 10, 31, 32, 33, 63, 64, 127, 128, -129, 255, 0xff, 017, 0b101, 1_000, 65535,
    65536, 46341, 16777217, 0x40000000, 1000000007, 0x80000000, 0xffffffff, -0x80000000, -0xfffffff0, 037777777776,
    2147483646, -2147483647, -2147483648, Integer.MAX_VALUE, Integer.MIN_VALUE`),
  long: list(`0L, 1L, -1L, 2L, -3L, 31L, 32L, 63L, 64L, 077L, 0xffffffffL, 2147483648L, -2147483649L, 4294967296L,
    9007199254740993L, 0x7fffff4000000001L, 0x9E3779B97F4A7C15L, 0xffffffffffffffffL, -0x8000000000000000L,
    6364136223846793005L, -9223372036854775808L, Long.MAX_VALUE, Long.MIN_VALUE`),
  float: list(`0f, -0f, 1f, -1.5f, 0.1f, -0.7f, .5f, 3.f, 1e10f, 1e-10F, 16777216f, 16777217f, 2147483648f, 0x1.8p1f,
    1.0E-45f, 9.223372E18f, Float.NaN, Float.MAX_VALUE, Float.MIN_VALUE, Float.NEGATIVE_INFINITY`),
  double:
    list(`0.0, -0.0, 1.0, -1.0, 0.5, -0.9, 0.1, 2.5, 3d, 010.5, 1e7, 1e-4, 1e21, 300.7, 2147483647.5, -2147483649.0,
    4294967296.5, 9.223372036854775807E18, 1e300, 0x1p-1030, Double.NaN, Double.MAX_VALUE, Double.MIN_VALUE,
    Double.POSITIVE_INFINITY`),
};

/** A constant expression of exactly this type. */
export const constantOf = (random: Random, type: Primitive): string => random.pick(CONSTANTS[type]);
