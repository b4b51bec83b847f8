import { arrayOf } from "../../core/arrays.ts";
import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { decimalToFloat, doubleToString } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { byte, double, float, int, long, short } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { charsToString } from "../lang/code-units.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaNumber } from "../lang/Number.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { BigInteger } from "./BigInteger.ts";
import { exponentText, plainText } from "./decimal-text.ts";
import {
  appendZeros,
  compareDecimals,
  digitCount,
  exactDecimal,
  integralQuotient,
  magnitudeOf,
  quotient,
  root,
  round,
  roundedSum,
  shiftedQuotient,
  stripZeros,
  sum,
  type Decimal,
} from "./decimals.ts";
import { abs, compare, integerHash, power } from "./integers.ts";
import { MathContext } from "./MathContext.ts";
import { parseDecimal } from "./parsing.ts";
import { RoundingMode } from "./RoundingMode.ts";

const MAX_EXPONENT = 999_999_999;
const LONG_DIGITS = 19;

/** The whole numbers from 0 to 10, which `valueOf` shares. */
const cache: BigDecimal[] = [];

export class BigDecimal extends JavaNumber implements Comparable<BigDecimal> {
  static readonly ZERO: BigDecimal = BigDecimal.valueOf(0n);
  static readonly ONE: BigDecimal = BigDecimal.valueOf(1n);
  static readonly TWO: BigDecimal = BigDecimal.valueOf(2n);
  static readonly TEN: BigDecimal = BigDecimal.valueOf(10n);

  static readonly ROUND_UP: int = 0;
  static readonly ROUND_DOWN: int = 1;
  static readonly ROUND_CEILING: int = 2;
  static readonly ROUND_FLOOR: int = 3;
  static readonly ROUND_HALF_UP: int = 4;
  static readonly ROUND_HALF_DOWN: int = 5;
  static readonly ROUND_HALF_EVEN: int = 6;
  static readonly ROUND_UNNECESSARY: int = 7;

  declare readonly $unscaled: bigint;
  declare readonly $scale: int;

  constructor(value: string | int | long | double | BigInteger | Uint16Array, context?: MathContext);
  constructor(unscaled: BigInteger | bigint, scale: int, context?: MathContext);
  constructor(chars: Uint16Array, offset: int, length: int, context?: MathContext);
  constructor(value: Source, second?: int | MathContext, third?: int | MathContext, fourth?: MathContext) {
    super();
    if (typeof value === "bigint" && typeof second === "number" && third === undefined) {
      this.$unscaled = value;
      this.$scale = second;
      return;
    }
    const exact = read(value, typeof second === "number" ? second : 0, typeof third === "number" ? third : undefined);
    const context = [second, third, fourth].find((argument) => typeof argument === "object");
    const [unscaled, scale] = context === undefined ? exact : round(exact, context);
    if (value instanceof BigInteger) checkRoundedScale(scale);
    if (scale !== (scale | 0)) throw new NumberFormatException("Exponent overflow.");
    this.$unscaled = unscaled;
    this.$scale = scale | 0;
  }

  static override valueOf(value: long | double): BigDecimal;
  static override valueOf(unscaled: long, scale: int): BigDecimal;
  static override valueOf(value: long | double, scale: int = 0): BigDecimal {
    if (typeof value === "number") {
      if (!Number.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
      return new BigDecimal(doubleToString(value));
    }
    const isShared = scale === 0 && value >= 0n && value <= 10n;
    return isShared ? (cache[Number(value)] ??= new BigDecimal(value, 0)) : new BigDecimal(value, scale);
  }

  add(other: BigDecimal): BigDecimal {
    return of(sum(this.$unscaled, this.$scale, other.$unscaled, other.$scale), Math.max(this.$scale, other.$scale));
  }

  add_BigDecimal_MathContext(other: BigDecimal, context: MathContext): BigDecimal {
    return of(...roundedSum(parts(this), parts(other), context));
  }

  subtract(other: BigDecimal): BigDecimal {
    return of(sum(this.$unscaled, this.$scale, -other.$unscaled, other.$scale), Math.max(this.$scale, other.$scale));
  }

  subtract_BigDecimal_MathContext(other: BigDecimal, context: MathContext): BigDecimal {
    return of(...roundedSum(parts(this), [-other.$unscaled, other.$scale], context));
  }

  multiply(other: BigDecimal): BigDecimal {
    return of(this.$unscaled * other.$unscaled, checkedScale(this.$unscaled, this.$scale + other.$scale));
  }

  multiply_BigDecimal_MathContext(other: BigDecimal, context: MathContext): BigDecimal {
    return this.multiply(other).round(context);
  }

  divide(divisor: BigDecimal): BigDecimal {
    return of(...quotient(parts(this), parts(divisor), MathContext.UNLIMITED));
  }

  divide_BigDecimal_MathContext(divisor: BigDecimal, context: MathContext): BigDecimal {
    return of(...quotient(parts(this), parts(divisor), context));
  }

  divide_BigDecimal_int_RoundingMode(divisor: BigDecimal, scale: int, mode: RoundingMode): BigDecimal {
    const shift = scale + divisor.$scale - this.$scale;
    nonNull(mode);
    if (divisor.$unscaled === 0n) {
      // The JVM divides in a long where it can, and its message shows that.
      const isLong = Math.abs(shift) < LONG_DIGITS && abs(appendZeros(this.$unscaled, Math.max(shift, 0))) < 1n << 63n;
      throw new ArithmeticException(isLong ? "/ by zero" : "BigInteger divide by zero");
    }
    return of(shiftedQuotient(this.$unscaled, divisor.$unscaled, shift, mode), scale);
  }

  divide_BigDecimal_int_int(divisor: BigDecimal, scale: int, mode: int): BigDecimal {
    return this.divide_BigDecimal_int_RoundingMode(divisor, scale, modeOf(mode));
  }

  divide_BigDecimal_RoundingMode(divisor: BigDecimal, mode: RoundingMode): BigDecimal {
    return this.divide_BigDecimal_int_RoundingMode(divisor, this.$scale, mode);
  }

  divide_BigDecimal_int(divisor: BigDecimal, mode: int): BigDecimal {
    return this.divide_BigDecimal_int_int(divisor, this.$scale, mode);
  }

  divideToIntegralValue(divisor: BigDecimal): BigDecimal {
    return of(...integralQuotient(parts(this), parts(divisor), 0));
  }

  divideToIntegralValue_BigDecimal_MathContext(divisor: BigDecimal, context: MathContext): BigDecimal {
    return of(...integralQuotient(parts(this), parts(divisor), context.$precision));
  }

  remainder(divisor: BigDecimal): BigDecimal {
    return this.divideAndRemainder(divisor)[1];
  }

  remainder_BigDecimal_MathContext(divisor: BigDecimal, context: MathContext): BigDecimal {
    return this.divideAndRemainder_BigDecimal_MathContext(divisor, context)[1];
  }

  divideAndRemainder(divisor: BigDecimal): BigDecimal[] {
    return this.divideAndRemainder_BigDecimal_MathContext(divisor, MathContext.UNLIMITED);
  }

  divideAndRemainder_BigDecimal_MathContext(divisor: BigDecimal, context: MathContext): BigDecimal[] {
    const whole = this.divideToIntegralValue_BigDecimal_MathContext(divisor, context);
    return arrayOf<BigDecimal>(BigDecimal, [whole, this.subtract(whole.multiply(divisor))]);
  }

  sqrt(context: MathContext): BigDecimal {
    return of(...root(parts(this), context));
  }

  pow(exponent: int): BigDecimal {
    if (exponent < 0 || exponent > MAX_EXPONENT) throw new ArithmeticException("Invalid operation");
    const scale = checkedScale(this.$unscaled, this.$scale * exponent);
    return of(power(this.$unscaled, exponent), scale);
  }

  /** The steps of ANSI X3.274, which the Javadoc prescribes: each product is rounded. */
  pow_int_MathContext(exponent: int, context: MathContext): BigDecimal {
    if (context.$precision === 0) return this.pow(exponent);
    const count = Math.abs(exponent);
    const { length } = `${count}`;
    if (count > MAX_EXPONENT || length > context.$precision) throw new ArithmeticException("Invalid operation");
    const working = new MathContext(context.$precision + length + 1, context.$mode);
    let result = BigDecimal.ONE;
    for (const bit of count.toString(2)) {
      result = result.multiply(result).round(working);
      if (bit === "1") result = result.multiply(this).round(working);
    }
    return (exponent < 0 ? BigDecimal.ONE.divide_BigDecimal_MathContext(result, working) : result).round(context);
  }

  abs(): BigDecimal {
    return this.$unscaled < 0n ? this.negate() : this;
  }

  abs_MathContext(context: MathContext): BigDecimal {
    return this.abs().round(context);
  }

  negate(): BigDecimal {
    return of(-this.$unscaled, this.$scale);
  }

  negate_MathContext(context: MathContext): BigDecimal {
    return this.negate().round(context);
  }

  plus(): BigDecimal {
    return this;
  }

  plus_MathContext(context: MathContext): BigDecimal {
    if (context.$precision === 0) return this;
    checkRoundedScale(this.$scale - Math.max(this.precision() - context.$precision, 0));
    const [unscaled, scale] = round(parts(this), context);
    return of(unscaled, checkRoundedScale(scale));
  }

  round(context: MathContext): BigDecimal {
    return this.plus_MathContext(context);
  }

  signum(): int {
    return compare(this.$unscaled, 0n);
  }

  scale(): int {
    return this.$scale;
  }

  precision(): int {
    return digitCount(this.$unscaled);
  }

  unscaledValue(): BigInteger {
    return BigInteger.valueOf(this.$unscaled);
  }

  ulp(): BigDecimal {
    return of(1n, this.$scale);
  }

  setScale(scale: int): BigDecimal {
    return this.setScale_int_RoundingMode(scale, RoundingMode.UNNECESSARY);
  }

  setScale_int_RoundingMode(scale: int, mode: RoundingMode): BigDecimal {
    nonNull(mode);
    if (scale === this.$scale) return this;
    if (this.$unscaled === 0n) return of(0n, scale);
    return of(shiftedQuotient(this.$unscaled, 1n, scale - this.$scale, mode), scale);
  }

  setScale_int_int(scale: int, mode: int): BigDecimal {
    return this.setScale_int_RoundingMode(scale, modeOf(mode));
  }

  movePointLeft(places: int): BigDecimal {
    const moved = of(this.$unscaled, this.$scale + places);
    return moved.$scale < 0 ? moved.setScale(0) : moved;
  }

  movePointRight(places: int): BigDecimal {
    return this.movePointLeft(-places);
  }

  scaleByPowerOfTen(exponent: int): BigDecimal {
    return of(this.$unscaled, this.$scale - exponent);
  }

  stripTrailingZeros(): BigDecimal {
    return this.$unscaled === 0n ? BigDecimal.ZERO : of(...stripZeros(parts(this), -Infinity));
  }

  compareTo(other: BigDecimal): int {
    if (cast(other, BigDecimal).$scale === this.$scale) return compare(this.$unscaled, other.$unscaled);
    return compareDecimals(parts(this), parts(other));
  }

  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  override equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.$scale === this.$scale && other.$unscaled === this.$unscaled;
  }

  override hashCode(): int {
    return (Math.imul(integerHash(this.$unscaled), 31) + this.$scale) | 0;
  }

  override toString(): string {
    return exponentText(this.$unscaled, this.$scale, 1);
  }

  toEngineeringString(): string {
    return exponentText(this.$unscaled, this.$scale, 3);
  }

  toPlainString(): string {
    return plainText(this.$unscaled, this.$scale);
  }

  toBigInteger(): BigInteger {
    return this.setScale_int_RoundingMode(0, RoundingMode.DOWN).unscaledValue();
  }

  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  longValue(): long {
    // Each zero that a negative scale appends is also a zero bit.
    return this.$scale <= -64 || magnitudeOf(parts(this)) <= 0 ? 0n : this.toBigInteger().longValue();
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.longValue()));
  }

  longValueExact(): long {
    return fitted(this, 64);
  }

  intValueExact(): int {
    return Number(fitted(this, 32));
  }

  shortValueExact(): short {
    return Number(fitted(this, 16));
  }

  byteValueExact(): byte {
    return Number(fitted(this, 8));
  }

  floatValue(): float {
    return (this.$unscaled < 0n ? -1 : 1) * decimalToFloat(`${abs(this.$unscaled)}e${-this.$scale}`);
  }

  doubleValue(): double {
    return Number(`${this.$unscaled}e${-this.$scale}`);
  }
}
defineClass(BigDecimal, "java.math.BigDecimal", { implements: [Comparable] });

type Source = string | number | bigint | BigInteger | Uint16Array;

/** `first` is the scale of an integer, or the offset of characters. */
function read(value: Source, first: int, length: int | undefined): Decimal {
  if (typeof value === "string") return parseDecimal(value);
  if (typeof value === "number") return exactDecimal(value);
  if (typeof value === "bigint") return [value, first];
  if (value instanceof BigInteger) return [value.$value, first];
  const count = length ?? value.length;
  if (first < 0 || count < 0 || first + count > value.length) {
    throw new NumberFormatException("Bad offset or len arguments for char[] input.");
  }
  const text = charsToString(value, first, Math.min(first + count + 2, value.length));
  return parseDecimal(text.slice(0, count), text.slice(count));
}

function parts(value: BigDecimal): Decimal {
  return [value.$unscaled, value.$scale];
}

function of(unscaled: bigint, scale: number): BigDecimal {
  return new BigDecimal(unscaled, checkedScale(unscaled, scale));
}

/** Zero takes the nearest scale that there is. */
function checkedScale(unscaled: bigint, scale: number): int {
  if (scale === (scale | 0)) return scale | 0;
  if (unscaled !== 0n) throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
  return scale > 0 ? 0x7fffffff : -0x80000000;
}

function checkRoundedScale(scale: number): int {
  if (scale !== (scale | 0)) throw new ArithmeticException("Underflow");
  return scale;
}

function modeOf(constant: int): RoundingMode {
  if (constant < BigDecimal.ROUND_UP || constant > BigDecimal.ROUND_UNNECESSARY) {
    throw new IllegalArgumentException("Invalid rounding mode");
  }
  return RoundingMode.valueOf(constant);
}

function fitted(value: BigDecimal, bits: int): bigint {
  if (value.$unscaled === 0n) return 0n;
  const digits = magnitudeOf(parts(value));
  if (digits <= 0) throw new ArithmeticException("Rounding necessary");
  const whole = digits > LONG_DIGITS ? undefined : value.setScale(0).$unscaled;
  if (whole === undefined || BigInt.asIntN(bits, whole) !== whole) throw new ArithmeticException("Overflow");
  return whole;
}
