import { intDivide, intRemainder } from "../../core/arithmetic.ts";
import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import type { CharSequence } from "./CharSequence.ts";
import type { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { decodeWith, parseInt32, parseSlice, parseUnsigned, usableRadix } from "./integer-text.ts";
import { JavaNumber } from "./Number.ts";
import { numericProperty } from "./system-properties.ts";

export class Integer extends JavaNumber implements Comparable<Integer> {
  static readonly MIN_VALUE: int = -0x80000000;
  static readonly MAX_VALUE: int = 0x7fffffff;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;
  static readonly TYPE: Class<Integer> = primitiveType("int");

  declare private readonly value: int;

  constructor(value: int | string) {
    super();
    this.value = typeof value === "number" ? value : Integer.parseInt(value);
  }

  static override valueOf(value: int): Integer;
  static override valueOf(text: string, radix?: int): Integer;
  static override valueOf(value: int | string, radix?: int): Integer {
    if (typeof value !== "number") return Integer.valueOf(Integer.parseInt(value, radix));
    return value >= -128 && value <= 127 ? cache[value + 128] : new Integer(value);
  }

  static parseInt(text: string, radix: int = 10): int {
    return parseInt32(text, radix);
  }

  static parseInt_CharSequence_int_int_int(text: CharSequence | string, begin: int, end: int, radix: int): int {
    return Number(parseSlice(text, begin, end, radix, 32, true));
  }

  static parseUnsignedInt(text: string, radix: int = 10): int {
    return Number(parseUnsigned(text, radix, 32));
  }

  static parseUnsignedInt_CharSequence_int_int_int(text: CharSequence | string, begin: int, end: int, radix: int): int {
    return Number(parseSlice(text, begin, end, radix, 32, false));
  }

  static decode(text: string): Integer {
    return Integer.valueOf(decodeWith(text, parseInt32));
  }

  static override toString(value: int, radix?: int): string {
    return radix === undefined ? `${value}` : value.toString(usableRadix(radix));
  }

  static toHexString(value: int): string {
    return Integer.toUnsignedString(value, 16);
  }

  static toOctalString(value: int): string {
    return Integer.toUnsignedString(value, 8);
  }

  static toBinaryString(value: int): string {
    return Integer.toUnsignedString(value, 2);
  }

  static compare(left: int, right: int): int {
    return left < right ? -1 : left === right ? 0 : 1;
  }

  static max(left: int, right: int): int {
    return left >= right ? left : right;
  }

  static min(left: int, right: int): int {
    return left <= right ? left : right;
  }

  static getInteger(name: string | null, fallback: int | Integer | null = null): Integer | null {
    return (
      numericProperty(name, Integer.decode) ?? (typeof fallback === "number" ? Integer.valueOf(fallback) : fallback)
    );
  }

  static toUnsignedString(value: int, radix: int = 10): string {
    return (value >>> 0).toString(usableRadix(radix));
  }

  static hashCode(value: int): int {
    return value;
  }

  static sum(left: int, right: int): int {
    return (left + right) | 0;
  }

  static signum(value: int): int {
    return Math.sign(value);
  }

  static compareUnsigned(left: int, right: int): int {
    return Math.sign((left >>> 0) - (right >>> 0));
  }

  static toUnsignedLong(value: int): long {
    return BigInt(value >>> 0);
  }

  static divideUnsigned(dividend: int, divisor: int): int {
    return intDivide(dividend >>> 0, divisor >>> 0);
  }

  static remainderUnsigned(dividend: int, divisor: int): int {
    return intRemainder(dividend >>> 0, divisor >>> 0);
  }

  static highestOneBit(value: int): int {
    return value & (0x80000000 >>> Math.clz32(value));
  }

  static lowestOneBit(value: int): int {
    return value & -value;
  }

  static numberOfLeadingZeros(value: int): int {
    return Math.clz32(value);
  }

  static numberOfTrailingZeros(value: int): int {
    return value === 0 ? 32 : 31 - Math.clz32(value & -value);
  }

  static bitCount(value: int): int {
    let count = 0;
    for (let rest = value; rest !== 0; rest &= rest - 1) count++;
    return count;
  }

  static rotateLeft(value: int, distance: int): int {
    return (value << distance) | (value >>> -distance);
  }

  static rotateRight(value: int, distance: int): int {
    return (value >>> distance) | (value << -distance);
  }

  static reverse(value: int): int {
    let reversed = 0;
    for (let i = 0; i < 32; i++) reversed = (reversed << 1) | ((value >>> i) & 1);
    return reversed;
  }

  static reverseBytes(value: int): int {
    return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
  }

  static compress(value: int, mask: int): int {
    let packed = 0;
    for (let rest = mask, bit = 1; rest !== 0; rest &= rest - 1, bit <<= 1) {
      if ((value & rest & -rest) !== 0) packed |= bit;
    }
    return packed;
  }

  static expand(value: int, mask: int): int {
    let spread = 0;
    for (let rest = mask, bit = 1; rest !== 0; rest &= rest - 1, bit <<= 1) {
      if ((value & bit) !== 0) spread |= rest & -rest;
    }
    return spread;
  }

  intValue(): int {
    return this.value;
  }

  longValue(): long {
    return BigInt(this.value);
  }

  floatValue(): float {
    return Math.fround(this.value);
  }

  doubleValue(): double {
    return this.value;
  }

  compareTo(other: Integer): int {
    return Integer.compare(this.value, cast(other, Integer).value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Integer && other.value === this.value;
  }

  override hashCode(): int {
    return Integer.hashCode(this.value);
  }

  override toString(): string {
    return Integer.toString(this.value);
  }
}
defineClass(Integer, "java.lang.Integer", { implements: [Comparable] });

/** The boxes of -128 to 127, which are shared (JLS §5.1.7). */
const cache: readonly Integer[] = Array.from({ length: 256 }, (_, i) => new Integer(i - 128));
