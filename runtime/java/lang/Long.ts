import { longDivide, longRemainder, longToFloat } from "../../core/arithmetic.ts";
import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import type { CharSequence } from "./CharSequence.ts";
import type { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { decodeWith, parseInt64, parseSlice, parseUnsigned, usableRadix } from "./integer-text.ts";
import { Integer } from "./Integer.ts";
import { high, join, longHash, low } from "./long-halves.ts";
import { JavaNumber } from "./Number.ts";
import { numericProperty } from "./system-properties.ts";

export class Long extends JavaNumber implements Comparable<Long> {
  static readonly MIN_VALUE: long = -0x8000000000000000n;
  static readonly MAX_VALUE: long = 0x7fffffffffffffffn;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;
  static readonly TYPE: Class<Long> = primitiveType("long");

  declare private readonly value: long;

  constructor(value: long | string) {
    super();
    this.value = typeof value === "bigint" ? value : Long.parseLong(value);
  }

  static override valueOf(value: long): Long;
  static override valueOf(text: string, radix?: int): Long;
  static override valueOf(value: long | string, radix?: int): Long {
    if (typeof value !== "bigint") return Long.valueOf(Long.parseLong(value, radix));
    return value >= -128n && value <= 127n ? cache[low(value) + 128] : new Long(value);
  }

  static parseLong(text: string, radix: int = 10): long {
    return parseInt64(text, radix);
  }

  static parseLong_CharSequence_int_int_int(text: CharSequence | string, begin: int, end: int, radix: int): long {
    return parseSlice(text, begin, end, radix, 64, true);
  }

  static parseUnsignedLong(text: string, radix: int = 10): long {
    return parseUnsigned(text, radix, 64);
  }

  static parseUnsignedLong_CharSequence_int_int_int(
    text: CharSequence | string,
    begin: int,
    end: int,
    radix: int,
  ): long {
    return parseSlice(text, begin, end, radix, 64, false);
  }

  static decode(text: string): Long {
    return Long.valueOf(decodeWith(text, parseInt64));
  }

  static override toString(value: long, radix?: int): string {
    return radix === undefined ? `${value}` : value.toString(usableRadix(radix));
  }

  static toHexString(value: long): string {
    return Long.toUnsignedString(value, 16);
  }

  static toOctalString(value: long): string {
    return Long.toUnsignedString(value, 8);
  }

  static toBinaryString(value: long): string {
    return Long.toUnsignedString(value, 2);
  }

  static compare(left: long, right: long): int {
    return left < right ? -1 : left === right ? 0 : 1;
  }

  static max(left: long, right: long): long {
    return left >= right ? left : right;
  }

  static min(left: long, right: long): long {
    return left <= right ? left : right;
  }

  static getLong(name: string | null, fallback: long | Long | null = null): Long | null {
    return numericProperty(name, Long.decode) ?? (typeof fallback === "bigint" ? Long.valueOf(fallback) : fallback);
  }

  static toUnsignedString(value: long, radix: int = 10): string {
    return unsigned(value).toString(usableRadix(radix));
  }

  static hashCode(value: long): int {
    return longHash(value);
  }

  static sum(left: long, right: long): long {
    return BigInt.asIntN(64, left + right);
  }

  static signum(value: long): int {
    return Long.compare(value, 0n);
  }

  static compareUnsigned(left: long, right: long): int {
    return Long.compare(unsigned(left), unsigned(right));
  }

  static divideUnsigned(dividend: long, divisor: long): long {
    return longDivide(unsigned(dividend), unsigned(divisor));
  }

  static remainderUnsigned(dividend: long, divisor: long): long {
    return BigInt.asIntN(64, longRemainder(unsigned(dividend), unsigned(divisor)));
  }

  static highestOneBit(value: long): long {
    return value === 0n ? 0n : BigInt.asIntN(64, 1n << BigInt(63 - Long.numberOfLeadingZeros(value)));
  }

  static lowestOneBit(value: long): long {
    return BigInt.asIntN(64, value & -value);
  }

  static numberOfLeadingZeros(value: long): int {
    return high(value) === 0 ? 32 + Math.clz32(low(value)) : Math.clz32(high(value));
  }

  static numberOfTrailingZeros(value: long): int {
    return low(value) === 0
      ? 32 + Integer.numberOfTrailingZeros(high(value))
      : Integer.numberOfTrailingZeros(low(value));
  }

  static bitCount(value: long): int {
    return Integer.bitCount(high(value)) + Integer.bitCount(low(value));
  }

  static rotateLeft(value: long, distance: int): long {
    const swaps = (distance & 32) !== 0;
    const upper = swaps ? low(value) : high(value);
    const lower = swaps ? high(value) : low(value);
    // Shifting right in two steps lets a distance of 0 shift everything out.
    return join(
      (upper << distance) | ((lower >>> 1) >>> ~distance),
      (lower << distance) | ((upper >>> 1) >>> ~distance),
    );
  }

  static rotateRight(value: long, distance: int): long {
    return Long.rotateLeft(value, -distance);
  }

  static reverse(value: long): long {
    return join(Integer.reverse(low(value)), Integer.reverse(high(value)));
  }

  static reverseBytes(value: long): long {
    return join(Integer.reverseBytes(low(value)), Integer.reverseBytes(high(value)));
  }

  static compress(value: long, mask: long): long {
    const upper = join(0, Integer.compress(high(value), high(mask))) << BigInt(Integer.bitCount(low(mask)));
    return BigInt.asIntN(64, upper | join(0, Integer.compress(low(value), low(mask))));
  }

  static expand(value: long, mask: long): long {
    const upper = low(value >> BigInt(Integer.bitCount(low(mask))));
    return join(Integer.expand(upper, high(mask)), Integer.expand(low(value), low(mask)));
  }

  intValue(): int {
    return low(this.value);
  }

  longValue(): long {
    return this.value;
  }

  floatValue(): float {
    return longToFloat(this.value);
  }

  doubleValue(): double {
    return Number(this.value);
  }

  compareTo(other: Long): int {
    return Long.compare(this.value, cast(other, Long).value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Long && other.value === this.value;
  }

  override hashCode(): int {
    return Long.hashCode(this.value);
  }

  override toString(): string {
    return Long.toString(this.value);
  }
}
defineClass(Long, "java.lang.Long", { implements: [Comparable] });

/** The boxes of -128 to 127, which are shared (JLS §5.1.7). */
const cache: readonly Long[] = Array.from({ length: 256 }, (_, i) => new Long(BigInt(i - 128)));

function unsigned(value: long): bigint {
  return BigInt.asUintN(64, value);
}
