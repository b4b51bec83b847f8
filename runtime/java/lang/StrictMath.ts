import { defineClass } from "../../core/define.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { JavaMath } from "./Math.ts";
import { JavaObject } from "./Object.ts";

/**
 * V8 computes its functions by the fdlibm algorithms that `StrictMath` prescribes, so `Math` serves for most. The casts
 * only pick a signature: `Math` tells an `int` from a `long` itself.
 */
export class StrictMath extends JavaObject {
  static readonly E: double = Math.E;
  static readonly PI: double = Math.PI;
  static readonly TAU: double = 2 * Math.PI;

  private constructor() {
    super();
  }

  static sin(value: double): double {
    return JavaMath.sin(value);
  }

  static cos(value: double): double {
    return JavaMath.cos(value);
  }

  static tan(value: double): double {
    return JavaMath.tan(value);
  }

  static asin(value: double): double {
    return JavaMath.asin(value);
  }

  static acos(value: double): double {
    return JavaMath.acos(value);
  }

  static atan(value: double): double {
    return JavaMath.atan(value);
  }

  static sinh(value: double): double {
    return JavaMath.sinh(value);
  }

  static cosh(value: double): double {
    return Math.abs(value) === 1 ? (StrictMath.exp(1) + 1 / StrictMath.exp(1)) / 2 : Math.cosh(value);
  }

  static tanh(value: double): double {
    const size = Math.abs(value);
    if (size < 2 ** -55 || size >= 2 ** -28) return Math.tanh(value);
    // In this range V8 returns the argument, where the JVM still goes by the definition.
    const decay = Math.expm1(-2 * size);
    return (-Math.sign(value) * decay) / (decay + 2);
  }

  static exp(value: double): double {
    // V8 makes an exception so that it gives `E`.
    return value === 1 ? JavaMath.nextUp(Math.E) : Math.exp(value);
  }

  static expm1(value: double): double {
    return JavaMath.expm1(value);
  }

  static log(value: double): double {
    return JavaMath.log(value);
  }

  static log10(value: double): double {
    return JavaMath.log10(value);
  }

  static log1p(value: double): double {
    return JavaMath.log1p(value);
  }

  static sqrt(value: double): double {
    return JavaMath.sqrt(value);
  }

  static cbrt(value: double): double {
    return JavaMath.cbrt(value);
  }

  static ceil(value: double): double {
    return JavaMath.ceil(value);
  }

  static floor(value: double): double {
    return JavaMath.floor(value);
  }

  static addExact(x: int, y: int): int;
  static addExact(x: long, y: long): long;
  static addExact(x: int | long, y: int | long): int | long {
    return JavaMath.addExact(x as long, y as long);
  }

  static subtractExact(x: int, y: int): int;
  static subtractExact(x: long, y: long): long;
  static subtractExact(x: int | long, y: int | long): int | long {
    return JavaMath.subtractExact(x as long, y as long);
  }

  static multiplyExact(x: int, y: int): int;
  static multiplyExact(x: long, y: long): long;
  static multiplyExact(x: long, y: int): long;
  static multiplyExact(x: int | long, y: int | long): int | long {
    return JavaMath.multiplyExact(x as long, y as int);
  }

  static incrementExact(x: int): int;
  static incrementExact(x: long): long;
  static incrementExact(x: int | long): int | long {
    return JavaMath.incrementExact(x as long);
  }

  static decrementExact(x: int): int;
  static decrementExact(x: long): long;
  static decrementExact(x: int | long): int | long {
    return JavaMath.decrementExact(x as long);
  }

  static negateExact(x: int): int;
  static negateExact(x: long): long;
  static negateExact(x: int | long): int | long {
    return JavaMath.negateExact(x as long);
  }

  static divideExact(x: int, y: int): int;
  static divideExact(x: long, y: long): long;
  static divideExact(x: int | long, y: int | long): int | long {
    return JavaMath.divideExact(x as long, y as long);
  }

  static floorDiv(x: int, y: int): int;
  static floorDiv(x: long, y: long): long;
  static floorDiv(x: long, y: int): long;
  static floorDiv(x: int | long, y: int | long): int | long {
    return JavaMath.floorDiv(x as long, y as int);
  }

  static floorDivExact(x: int, y: int): int;
  static floorDivExact(x: long, y: long): long;
  static floorDivExact(x: int | long, y: int | long): int | long {
    return JavaMath.floorDivExact(x as long, y as long);
  }

  static floorMod(x: int, y: int): int;
  static floorMod(x: long, y: long): long;
  static floorMod(x: int | long, y: int | long): int | long {
    return JavaMath.floorMod(x as long, y as long);
  }

  static floorMod_long_int(x: long, y: int): int {
    return JavaMath.floorMod_long_int(x, y);
  }

  static ceilDiv(x: int, y: int): int;
  static ceilDiv(x: long, y: long): long;
  static ceilDiv(x: long, y: int): long;
  static ceilDiv(x: int | long, y: int | long): int | long {
    return JavaMath.ceilDiv(x as long, y as int);
  }

  static ceilDivExact(x: int, y: int): int;
  static ceilDivExact(x: long, y: long): long;
  static ceilDivExact(x: int | long, y: int | long): int | long {
    return JavaMath.ceilDivExact(x as long, y as long);
  }

  static ceilMod(x: int, y: int): int;
  static ceilMod(x: long, y: long): long;
  static ceilMod(x: int | long, y: int | long): int | long {
    return JavaMath.ceilMod(x as long, y as long);
  }

  static ceilMod_long_int(x: long, y: int): int {
    return JavaMath.ceilMod_long_int(x, y);
  }

  static max(x: int | float | double, y: int | float | double): number;
  static max(x: long, y: long): long;
  static max(x: number | long, y: number | long): number | long {
    return JavaMath.max(x as long, y as long);
  }

  static min(x: int | float | double, y: int | float | double): number;
  static min(x: long, y: long): long;
  static min(x: number | long, y: number | long): number | long {
    return JavaMath.min(x as long, y as long);
  }

  static abs(x: int): int;
  static abs(x: long): long;
  static abs(x: int | long): int | long {
    return JavaMath.abs(x as long);
  }

  static abs_float(value: float): float {
    return JavaMath.abs_float(value);
  }

  static abs_double(value: double): double {
    return JavaMath.abs_double(value);
  }

  static absExact(x: int): int;
  static absExact(x: long): long;
  static absExact(x: int | long): int | long {
    return JavaMath.absExact(x as long);
  }

  static toIntExact(value: long): int {
    return JavaMath.toIntExact(value);
  }

  static multiplyFull(x: int, y: int): long {
    return JavaMath.multiplyFull(x, y);
  }

  static multiplyHigh(x: long, y: long): long {
    return JavaMath.multiplyHigh(x, y);
  }

  static unsignedMultiplyHigh(x: long, y: long): long {
    return JavaMath.unsignedMultiplyHigh(x, y);
  }

  static powExact(x: int, n: int): int;
  static powExact(x: long, n: int): long;
  static powExact(x: int | long, n: int): int | long {
    return JavaMath.powExact(x as long, n);
  }

  static clamp(value: long, min: int, max: int): int;
  static clamp(value: long, min: long, max: long): long;
  static clamp(value: long, min: int | long, max: int | long): int | long {
    return JavaMath.clamp(value, min as long, max as long);
  }

  static clamp_double_double_double(value: double, min: double, max: double): double {
    return JavaMath.clamp_double_double_double(value, min, max);
  }

  static clamp_float_float_float(value: float, min: float, max: float): float {
    return JavaMath.clamp_float_float_float(value, min, max);
  }

  static unsignedMultiplyExact(x: int, y: int): int;
  static unsignedMultiplyExact(x: long, y: int | long): long;
  static unsignedMultiplyExact(x: int | long, y: int | long): int | long {
    return JavaMath.unsignedMultiplyExact(x as long, y as int);
  }

  static unsignedPowExact(x: int, n: int): int;
  static unsignedPowExact(x: long, n: int): long;
  static unsignedPowExact(x: int | long, n: int): int | long {
    return JavaMath.unsignedPowExact(x as long, n);
  }

  static signum(value: float | double): double {
    return JavaMath.signum(value);
  }

  static pow(base: double, exponent: double): double {
    return base ** exponent;
  }

  static atan2(y: double, x: double): double {
    const angle = Math.atan2(y, x);
    // Just left of the vertical, the JVM never rounds to a right angle.
    const isSteep = x < 0 && Number.isFinite(y) && Math.abs(angle) === Math.PI / 2;
    return isSteep ? Math.sign(y) * JavaMath.nextUp(Math.PI / 2) : angle;
  }

  static hypot(x: double, y: double): double {
    return JavaMath.hypot(x, y);
  }

  static toRadians(degrees: double): double {
    return JavaMath.toRadians(degrees);
  }

  static toDegrees(radians: double): double {
    return JavaMath.toDegrees(radians);
  }

  static random(): double {
    return JavaMath.random();
  }

  static round(value: double): long {
    return JavaMath.round(value);
  }

  static round_float(value: float): int {
    return JavaMath.round_float(value);
  }

  static rint(value: double): double {
    return JavaMath.rint(value);
  }

  static IEEEremainder(dividend: double, divisor: double): double {
    return JavaMath.IEEEremainder(dividend, divisor);
  }

  static copySign(magnitude: float | double, sign: float | double): double {
    return JavaMath.copySign(magnitude, sign);
  }

  static getExponent(value: double): int {
    return JavaMath.getExponent(value);
  }

  static getExponent_float(value: float): int {
    return JavaMath.getExponent_float(value);
  }

  static ulp(value: double): double {
    return JavaMath.ulp(value);
  }

  static ulp_float(value: float): float {
    return JavaMath.ulp_float(value);
  }

  static nextUp(value: double): double {
    return JavaMath.nextUp(value);
  }

  static nextUp_float(value: float): float {
    return JavaMath.nextUp_float(value);
  }

  static nextDown(value: double): double {
    return JavaMath.nextDown(value);
  }

  static nextDown_float(value: float): float {
    return JavaMath.nextDown_float(value);
  }

  static nextAfter(start: double, direction: double): double {
    return JavaMath.nextAfter(start, direction);
  }

  static nextAfter_float_double(start: float, direction: double): float {
    return JavaMath.nextAfter_float_double(start, direction);
  }

  static scalb(value: double, scale: int): double {
    return JavaMath.scalb(value, scale);
  }

  static scalb_float_int(value: float, scale: int): float {
    return JavaMath.scalb_float_int(value, scale);
  }

  static fma(a: double, b: double, c: double): double {
    return JavaMath.fma(a, b, c);
  }

  static fma_float_float_float(a: float, b: float, c: float): float {
    return JavaMath.fma_float_float_float(a, b, c);
  }
}
defineClass(StrictMath, "java.lang.StrictMath");
