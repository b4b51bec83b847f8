import { doubleToInt, doubleToLong } from "../../core/arithmetic.ts";
import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { ArithmeticException } from "./ArithmeticException.ts";
import {
  boundedPower,
  ceilQuotient,
  clampFloating,
  exactInt,
  exactLong,
  exactUnsigned,
  floorQuotient,
  floorRemainder,
  fusedMultiplyAdd,
  nonZero,
  scaleBinary,
  unitInLastPlace,
  unsignedValue,
} from "./exact-math.ts";
import {
  doubleBits,
  doubleFormat,
  doubleFromBits,
  exponentOf,
  floatBits,
  floatFormat,
  floatFromBits,
} from "./floating-point.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { low } from "./long-halves.ts";
import { JavaObject } from "./Object.ts";
import { hypotenuse, power } from "./power.ts";

export class JavaMath extends JavaObject {
  static readonly E: double = Math.E;
  static readonly PI: double = Math.PI;
  static readonly TAU: double = 2 * Math.PI;

  private constructor() {
    super();
  }

  static sin(value: double): double {
    return Math.sin(value);
  }

  static cos(value: double): double {
    return Math.cos(value);
  }

  static tan(value: double): double {
    return Math.tan(value);
  }

  static asin(value: double): double {
    return Math.asin(value);
  }

  static acos(value: double): double {
    return Math.acos(value);
  }

  static atan(value: double): double {
    return Math.atan(value);
  }

  static sinh(value: double): double {
    return Math.sinh(value);
  }

  static cosh(value: double): double {
    return Math.cosh(value);
  }

  static tanh(value: double): double {
    return Math.tanh(value);
  }

  static exp(value: double): double {
    return Math.exp(value);
  }

  static expm1(value: double): double {
    return Math.expm1(value);
  }

  static log(value: double): double {
    return Math.log(value);
  }

  static log10(value: double): double {
    return Math.log10(value);
  }

  static log1p(value: double): double {
    return Math.log1p(value);
  }

  static sqrt(value: double): double {
    return Math.sqrt(value);
  }

  static cbrt(value: double): double {
    return Math.cbrt(value);
  }

  static ceil(value: double): double {
    return Math.ceil(value);
  }

  static floor(value: double): double {
    return Math.floor(value);
  }

  static addExact(x: int, y: int): int;
  static addExact(x: long, y: long): long;
  static addExact(x: int | long, y: int | long): int | long {
    return typeof x === "number" ? exactInt(x + (y as int)) : exactLong(x + (y as long));
  }

  static subtractExact(x: int, y: int): int;
  static subtractExact(x: long, y: long): long;
  static subtractExact(x: int | long, y: int | long): int | long {
    return typeof x === "number" ? exactInt(x - (y as int)) : exactLong(x - (y as long));
  }

  static multiplyExact(x: int, y: int): int;
  static multiplyExact(x: long, y: long): long;
  static multiplyExact(x: long, y: int): long;
  static multiplyExact(x: int | long, y: int | long): int | long {
    return typeof x === "number" ? exactInt(x * (y as int)) : exactLong(x * BigInt(y));
  }

  static incrementExact(x: int): int;
  static incrementExact(x: long): long;
  static incrementExact(x: int | long): int | long {
    return typeof x === "number" ? exactInt(x + 1) : exactLong(x + 1n);
  }

  static decrementExact(x: int): int;
  static decrementExact(x: long): long;
  static decrementExact(x: int | long): int | long {
    return typeof x === "number" ? exactInt(x - 1) : exactLong(x - 1n);
  }

  static negateExact(x: int): int;
  static negateExact(x: long): long;
  static negateExact(x: int | long): int | long {
    return typeof x === "number" ? exactInt(-x) : exactLong(-x);
  }

  static divideExact(x: int, y: int): int;
  static divideExact(x: long, y: long): long;
  static divideExact(x: int | long, y: int | long): int | long {
    return typeof x === "number" ? exactInt(Math.trunc(x / nonZero(y as int))) : exactLong(x / BigInt(nonZero(y)));
  }

  static floorDiv(x: int, y: int): int;
  static floorDiv(x: long, y: long): long;
  static floorDiv(x: long, y: int): long;
  static floorDiv(x: int | long, y: int | long): int | long {
    return typeof x === "number"
      ? Math.floor(x / nonZero(y as int)) | 0
      : BigInt.asIntN(64, floorQuotient(x, BigInt(y)));
  }

  static floorDivExact(x: int, y: int): int;
  static floorDivExact(x: long, y: long): long;
  static floorDivExact(x: int | long, y: int | long): int | long {
    return typeof x === "number" ? exactInt(Math.floor(x / nonZero(y as int))) : exactLong(floorQuotient(x, BigInt(y)));
  }

  static floorMod(x: int, y: int): int;
  static floorMod(x: long, y: long): long;
  static floorMod(x: int | long, y: int | long): int | long {
    return typeof x === "number"
      ? (x - Math.floor(x / nonZero(y as int)) * (y as int)) | 0
      : floorRemainder(x, y as long);
  }

  static floorMod_long_int(x: long, y: int): int {
    return low(floorRemainder(x, BigInt(y)));
  }

  static ceilDiv(x: int, y: int): int;
  static ceilDiv(x: long, y: long): long;
  static ceilDiv(x: long, y: int): long;
  static ceilDiv(x: int | long, y: int | long): int | long {
    return typeof x === "number" ? Math.ceil(x / nonZero(y as int)) | 0 : BigInt.asIntN(64, ceilQuotient(x, BigInt(y)));
  }

  static ceilDivExact(x: int, y: int): int;
  static ceilDivExact(x: long, y: long): long;
  static ceilDivExact(x: int | long, y: int | long): int | long {
    return typeof x === "number" ? exactInt(Math.ceil(x / nonZero(y as int))) : exactLong(ceilQuotient(x, BigInt(y)));
  }

  static ceilMod(x: int, y: int): int;
  static ceilMod(x: long, y: long): long;
  static ceilMod(x: int | long, y: int | long): int | long {
    return typeof x === "number"
      ? (x - Math.ceil(x / nonZero(y as int)) * (y as int)) | 0
      : x - ceilQuotient(x, BigInt(y)) * BigInt(y);
  }

  static ceilMod_long_int(x: long, y: int): int {
    return Number(JavaMath.ceilMod(x, BigInt(y)));
  }

  static max(x: int | float | double, y: int | float | double): number;
  static max(x: long, y: long): long;
  static max(x: number | long, y: number | long): number | long {
    return typeof x === "number" ? Math.max(x, y as number) : x >= y ? x : y;
  }

  static min(x: int | float | double, y: int | float | double): number;
  static min(x: long, y: long): long;
  static min(x: number | long, y: number | long): number | long {
    return typeof x === "number" ? Math.min(x, y as number) : x <= y ? x : y;
  }

  static abs(x: int): int;
  static abs(x: long): long;
  static abs(x: int | long): int | long {
    return typeof x === "number" ? Math.abs(x) | 0 : BigInt.asIntN(64, x < 0n ? -x : x);
  }

  static abs_float(value: float): float {
    return Math.abs(value);
  }

  static abs_double(value: double): double {
    return Math.abs(value);
  }

  static absExact(x: int): int;
  static absExact(x: long): long;
  static absExact(x: int | long): int | long {
    const result = typeof x === "number" ? JavaMath.abs(x) : JavaMath.abs(x);
    if (result >= 0) return result;
    throw new ArithmeticException(
      `Overflow to represent absolute value of ${typeof x === "number" ? "Integer" : "Long"}.MIN_VALUE`,
    );
  }

  static toIntExact(value: long): int {
    return exactInt(Number(value));
  }

  static multiplyFull(x: int, y: int): long {
    return BigInt(x) * BigInt(y);
  }

  static multiplyHigh(x: long, y: long): long {
    return (x * y) >> 64n;
  }

  static unsignedMultiplyHigh(x: long, y: long): long {
    return BigInt.asIntN(64, (BigInt.asUintN(64, x) * BigInt.asUintN(64, y)) >> 64n);
  }

  static powExact(x: int, n: int): int;
  static powExact(x: long, n: int): long;
  static powExact(x: int | long, n: int): int | long {
    const result = boundedPower(BigInt(x), n);
    return typeof x === "number" ? exactInt(Number(result)) : exactLong(result);
  }

  static clamp(value: long, min: int, max: int): int;
  static clamp(value: long, min: long, max: long): long;
  static clamp(value: long, min: int | long, max: int | long): int | long {
    if (min > max) throw new IllegalArgumentException(`${min} > ${max}`);
    return value < min ? min : value > max ? max : typeof min === "number" ? Number(value) : value;
  }

  static clamp_double_double_double(value: double, min: double, max: double): double {
    return clampFloating(value, min, max, doubleToString);
  }

  static clamp_float_float_float(value: float, min: float, max: float): float {
    return clampFloating(value, min, max, floatToString);
  }

  static unsignedMultiplyExact(x: int, y: int): int;
  static unsignedMultiplyExact(x: long, y: int | long): long;
  static unsignedMultiplyExact(x: int | long, y: int | long): int | long {
    return exactUnsigned(unsignedValue(x) * unsignedValue(y), x);
  }

  static unsignedPowExact(x: int, n: int): int;
  static unsignedPowExact(x: long, n: int): long;
  static unsignedPowExact(x: int | long, n: int): int | long {
    return exactUnsigned(boundedPower(unsignedValue(x), n), x);
  }

  static signum(value: float | double): double {
    return Math.sign(value);
  }

  static pow(base: double, exponent: double): double {
    return power(base, exponent);
  }

  static atan2(y: double, x: double): double {
    return Math.atan2(y, x);
  }

  static hypot(x: double, y: double): double {
    return hypotenuse(x, y);
  }

  static toRadians(degrees: double): double {
    return degrees * (Math.PI / 180);
  }

  static toDegrees(radians: double): double {
    return radians * (180 / Math.PI);
  }

  static random(): double {
    return Math.random();
  }

  static round(value: double): long {
    return doubleToLong(Math.round(value));
  }

  static round_float(value: float): int {
    return doubleToInt(Math.round(value));
  }

  static rint(value: double): double {
    const rounded = Math.round(value);
    return rounded - value === 0.5 ? 2 * Math.round(value / 2) : rounded;
  }

  static IEEEremainder(dividend: double, divisor: double): double {
    const size = Math.abs(divisor);
    const twice = Math.abs(dividend % (2 * size));
    const rest = twice >= size ? twice - size : twice;
    const roundsUp = rest > size - rest || (rest === size - rest && twice >= size);
    return (roundsUp ? rest - size : rest) * JavaMath.copySign(1, dividend);
  }

  static copySign(magnitude: float | double, sign: float | double): double {
    return sign < 0 || Object.is(sign, -0) ? -Math.abs(magnitude) : Math.abs(magnitude);
  }

  static getExponent(value: double): int {
    return exponentOf(value);
  }

  static getExponent_float(value: float): int {
    return ((floatBits(value) >>> 23) & 0xff) - 127;
  }

  static ulp(value: double): double {
    return unitInLastPlace(value, doubleFormat);
  }

  static ulp_float(value: float): float {
    return unitInLastPlace(value, floatFormat);
  }

  static nextUp(value: double): double {
    return JavaMath.nextAfter(value, Infinity);
  }

  static nextUp_float(value: float): float {
    return JavaMath.nextAfter_float_double(value, Infinity);
  }

  static nextDown(value: double): double {
    return JavaMath.nextAfter(value, -Infinity);
  }

  static nextDown_float(value: float): float {
    return JavaMath.nextAfter_float_double(value, -Infinity);
  }

  static nextAfter(start: double, direction: double): double {
    if (start === direction) return direction;
    if (Number.isNaN(start - direction)) return NaN;
    if (start === 0) return Math.sign(direction) * Number.MIN_VALUE;
    return doubleFromBits(doubleBits(start) + (direction > start === start > 0 ? 1n : -1n));
  }

  static nextAfter_float_double(start: float, direction: double): float {
    if (start === direction) return direction;
    if (Number.isNaN(start - direction)) return NaN;
    if (start === 0) return Math.sign(direction) * floatFromBits(1);
    return floatFromBits(floatBits(start) + (direction > start === start > 0 ? 1 : -1));
  }

  static scalb(value: double, scale: int): double {
    return scaleBinary(value, scale, doubleFormat);
  }

  static scalb_float_int(value: float, scale: int): float {
    return scaleBinary(value, scale, floatFormat);
  }

  static fma(a: double, b: double, c: double): double {
    return fusedMultiplyAdd(a, b, c, doubleFormat);
  }

  static fma_float_float_float(a: float, b: float, c: float): float {
    return fusedMultiplyAdd(a, b, c, floatFormat);
  }
}
defineClass(JavaMath, "java.lang.Math");
