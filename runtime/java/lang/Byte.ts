import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import type { byte, double, float, int, long } from "../../core/primitives.ts";
import type { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { decodeNarrow, parseNarrow } from "./integer-text.ts";
import { JavaNumber } from "./Number.ts";

export class Byte extends JavaNumber implements Comparable<Byte> {
  static readonly MIN_VALUE: byte = -128;
  static readonly MAX_VALUE: byte = 127;
  static readonly SIZE: int = 8;
  static readonly BYTES: int = 1;
  static readonly TYPE: Class<Byte> = primitiveType("byte");

  declare private readonly value: byte;

  constructor(value: byte | string) {
    super();
    this.value = typeof value === "number" ? value : Byte.parseByte(value);
  }

  static override valueOf(value: byte): Byte;
  static override valueOf(text: string, radix?: int): Byte;
  static override valueOf(value: byte | string, radix?: int): Byte {
    if (typeof value !== "number") return Byte.valueOf(Byte.parseByte(value, radix));
    return cache[value + 128];
  }

  static parseByte(text: string, radix: int = 10): byte {
    return parseNarrow(text, radix, Byte.MAX_VALUE);
  }

  static decode(text: string): Byte {
    return Byte.valueOf(decodeNarrow(text, Byte.MAX_VALUE));
  }

  static override toString(value: byte): string {
    return `${value}`;
  }

  static hashCode(value: byte): int {
    return value;
  }

  static compare(left: byte, right: byte): int {
    return left - right;
  }

  static compareUnsigned(left: byte, right: byte): int {
    return (left & 0xff) - (right & 0xff);
  }

  static toUnsignedInt(value: byte): int {
    return value & 0xff;
  }

  static toUnsignedLong(value: byte): long {
    return BigInt(value & 0xff);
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

  compareTo(other: Byte): int {
    return Byte.compare(this.value, cast(other, Byte).value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Byte && other.value === this.value;
  }

  override hashCode(): int {
    return Byte.hashCode(this.value);
  }

  override toString(): string {
    return Byte.toString(this.value);
  }
}
defineClass(Byte, "java.lang.Byte", { implements: [Comparable] });

/** The boxes of -128 to 127, which are shared (JLS §5.1.7). */
const cache: readonly Byte[] = Array.from({ length: 256 }, (_, i) => new Byte(i - 128));
