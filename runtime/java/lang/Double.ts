import { doubleToInt, doubleToLong } from "../../core/arithmetic.ts";
import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import { doubleToString } from "../../core/float-text.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import type { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import {
  compareFloating,
  doubleBits,
  doubleFormat,
  doubleFromBits,
  doubleHash,
  hexText,
  parseFloating,
} from "./floating-point.ts";
import { JavaNumber } from "./Number.ts";

export class Double extends JavaNumber implements Comparable<Double> {
  static readonly MIN_VALUE: double = Number.MIN_VALUE;
  static readonly MAX_VALUE: double = Number.MAX_VALUE;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;
  static readonly MIN_NORMAL: double = 2.2250738585072014e-308;
  static readonly POSITIVE_INFINITY: double = Infinity;
  static readonly NEGATIVE_INFINITY: double = -Infinity;
  static readonly NaN: double = NaN;
  static readonly PRECISION: int = 53;
  static readonly MAX_EXPONENT: int = 1023;
  static readonly MIN_EXPONENT: int = -1022;
  static readonly TYPE: Class<Double> = primitiveType("double");

  declare private readonly value: double;

  constructor(value: double | string) {
    super();
    this.value = typeof value === "number" ? value : Double.parseDouble(value);
  }

  static override valueOf(value: double | string): Double {
    return new Double(value);
  }

  static parseDouble(text: string): double {
    return parseFloating(text, doubleFormat);
  }

  static override toString(value: double): string {
    return doubleToString(value);
  }

  static toHexString(value: double): string {
    return hexText(value, doubleFormat);
  }

  static compare(left: double, right: double): int {
    return compareFloating(left, right);
  }

  static isNaN(value: double): boolean {
    return Number.isNaN(value);
  }

  static isInfinite(value: double): boolean {
    return Math.abs(value) === Infinity;
  }

  static isFinite(value: double): boolean {
    return Number.isFinite(value);
  }

  static max(left: double, right: double): double {
    return Math.max(left, right);
  }

  static min(left: double, right: double): double {
    return Math.min(left, right);
  }

  static sum(left: double, right: double): double {
    return left + right;
  }

  static hashCode(value: double): int {
    return doubleHash(value);
  }

  static doubleToLongBits(value: double): long {
    return Number.isNaN(value) ? 0x7ff8000000000000n : doubleBits(value);
  }

  static doubleToRawLongBits(value: double): long {
    return doubleBits(value);
  }

  static longBitsToDouble(bits: long): double {
    return doubleFromBits(bits);
  }

  intValue(): int {
    return doubleToInt(this.value);
  }

  longValue(): long {
    return doubleToLong(this.value);
  }

  floatValue(): float {
    return Math.fround(this.value);
  }

  doubleValue(): double {
    return this.value;
  }

  isNaN(): boolean {
    return Double.isNaN(this.value);
  }

  isInfinite(): boolean {
    return Double.isInfinite(this.value);
  }

  compareTo(other: Double): int {
    return Double.compare(this.value, cast(other, Double).value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Double && Object.is(other.value, this.value);
  }

  override hashCode(): int {
    return Double.hashCode(this.value);
  }

  override toString(): string {
    return Double.toString(this.value);
  }
}
defineClass(Double, "java.lang.Double", { implements: [Comparable] });
