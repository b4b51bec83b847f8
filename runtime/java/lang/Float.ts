import { doubleToInt, doubleToLong } from "../../core/arithmetic.ts";
import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import { floatToString } from "../../core/float-text.ts";
import type { double, float, int, long, short } from "../../core/primitives.ts";
import type { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import {
  compareFloating,
  floatBits,
  floatFormat,
  floatFromBits,
  hexText,
  parseFloating,
  exponentOf,
  powerOfTwo,
} from "./floating-point.ts";
import { JavaNumber } from "./Number.ts";

export class Float extends JavaNumber implements Comparable<Float> {
  static readonly MIN_VALUE: float = 1.401298464324817e-45;
  static readonly MAX_VALUE: float = 3.4028234663852886e38;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;
  static readonly MIN_NORMAL: float = 1.1754943508222875e-38;
  static readonly POSITIVE_INFINITY: float = Infinity;
  static readonly NEGATIVE_INFINITY: float = -Infinity;
  static readonly NaN: float = NaN;
  static readonly PRECISION: int = 24;
  static readonly MAX_EXPONENT: int = 127;
  static readonly MIN_EXPONENT: int = -126;
  static readonly TYPE: Class<Float> = primitiveType("float");

  declare private readonly value: float;

  constructor(value: float | double | string) {
    super();
    this.value = typeof value === "number" ? Math.fround(value) : Float.parseFloat(value);
  }

  static override valueOf(value: float | string): Float {
    return new Float(value);
  }

  static parseFloat(text: string): float {
    return parseFloating(text, floatFormat);
  }

  static override toString(value: float): string {
    return floatToString(value);
  }

  static toHexString(value: float): string {
    return hexText(value, floatFormat);
  }

  static compare(left: float, right: float): int {
    return compareFloating(left, right);
  }

  static isNaN(value: float): boolean {
    return Number.isNaN(value);
  }

  static isInfinite(value: float): boolean {
    return Math.abs(value) === Infinity;
  }

  static isFinite(value: float): boolean {
    return Number.isFinite(value);
  }

  static max(left: float, right: float): float {
    return Math.max(left, right);
  }

  static min(left: float, right: float): float {
    return Math.min(left, right);
  }

  static sum(left: float, right: float): float {
    return Math.fround(left + right);
  }

  static hashCode(value: float): int {
    return Float.floatToIntBits(value);
  }

  static floatToIntBits(value: float): int {
    return Number.isNaN(value) ? 0x7fc00000 : floatBits(value);
  }

  static floatToRawIntBits(value: float): int {
    return floatBits(value);
  }

  static intBitsToFloat(bits: int): float {
    return floatFromBits(bits);
  }

  static float16ToFloat(bits: short): float {
    const exponent = (bits >> 10) & 0x1f;
    const fraction = bits & 0x3ff;
    const sign = bits < 0 ? -1 : 1;
    if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
    return sign * (exponent === 0 ? fraction * 2 : fraction + 0x400) * powerOfTwo(exponent - 25);
  }

  static floatToFloat16(value: float): short {
    if (Number.isNaN(value)) return 0x7e00;
    const exponent = Math.min(Math.max(exponentOf(value), -14), 16);
    const steps = Math.abs(value) / powerOfTwo(exponent - 10);
    const rounded = steps % 2 === 0.5 ? Math.floor(steps) : Math.round(steps);
    // A significand that rounds up to the next power of two carries into the exponent.
    return Math.min(((exponent + 14) << 10) + rounded, 0x7c00) | (floatBits(value) < 0 ? -0x8000 : 0);
  }

  intValue(): int {
    return doubleToInt(this.value);
  }

  longValue(): long {
    return doubleToLong(this.value);
  }

  floatValue(): float {
    return this.value;
  }

  doubleValue(): double {
    return this.value;
  }

  isNaN(): boolean {
    return Float.isNaN(this.value);
  }

  isInfinite(): boolean {
    return Float.isInfinite(this.value);
  }

  compareTo(other: Float): int {
    return Float.compare(this.value, cast(other, Float).value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Float && Object.is(other.value, this.value);
  }

  override hashCode(): int {
    return Float.hashCode(this.value);
  }

  override toString(): string {
    return Float.toString(this.value);
  }
}
defineClass(Float, "java.lang.Float", { implements: [Comparable] });
