import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import type { double, float, int, long, short } from "../../core/primitives.ts";
import type { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { decodeNarrow, parseNarrow } from "./integer-text.ts";
import { JavaNumber } from "./Number.ts";

export class Short extends JavaNumber implements Comparable<Short> {
  static readonly MIN_VALUE: short = -32768;
  static readonly MAX_VALUE: short = 32767;
  static readonly SIZE: int = 16;
  static readonly BYTES: int = 2;
  static readonly TYPE: Class<Short> = primitiveType("short");

  declare private readonly value: short;

  constructor(value: short | string) {
    super();
    this.value = typeof value === "number" ? value : Short.parseShort(value);
  }

  static override valueOf(value: short): Short;
  static override valueOf(text: string, radix?: int): Short;
  static override valueOf(value: short | string, radix?: int): Short {
    if (typeof value !== "number") return Short.valueOf(Short.parseShort(value, radix));
    return value >= -128 && value <= 127 ? cache[value + 128] : new Short(value);
  }

  static parseShort(text: string, radix: int = 10): short {
    return parseNarrow(text, radix, Short.MAX_VALUE);
  }

  static decode(text: string): Short {
    return Short.valueOf(decodeNarrow(text, Short.MAX_VALUE));
  }

  static override toString(value: short): string {
    return `${value}`;
  }

  static hashCode(value: short): int {
    return value;
  }

  static compare(left: short, right: short): int {
    return left - right;
  }

  static compareUnsigned(left: short, right: short): int {
    return (left & 0xffff) - (right & 0xffff);
  }

  static toUnsignedInt(value: short): int {
    return value & 0xffff;
  }

  static toUnsignedLong(value: short): long {
    return BigInt(value & 0xffff);
  }

  static reverseBytes(value: short): short {
    return ((value << 24) >> 16) | ((value >> 8) & 0xff);
  }

  intValue(): int {
    return this.value;
  }

  longValue(): long {
    return BigInt(this.value);
  }

  floatValue(): float {
    return this.value;
  }

  doubleValue(): double {
    return this.value;
  }

  compareTo(other: Short): int {
    return Short.compare(this.value, cast(other, Short).value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Short && other.value === this.value;
  }

  override hashCode(): int {
    return Short.hashCode(this.value);
  }

  override toString(): string {
    return Short.toString(this.value);
  }
}
defineClass(Short, "java.lang.Short", { implements: [Comparable] });

/** The boxes of -128 to 127, which are shared (JLS §5.1.7). */
const cache: readonly Short[] = Array.from({ length: 256 }, (_, i) => new Short(i - 128));
