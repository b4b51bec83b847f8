import { defineClass } from "../../core/define.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { JavaMath } from "./Math.ts";
import { JavaObject } from "./Object.ts";

/** Uses the engine's functions, as `Math` does, so the last bit of a result may differ from the JVM's. */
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
    return JavaMath.cosh(value);
  }

  static tanh(value: double): double {
    return JavaMath.tanh(value);
  }

  static exp(value: double): double {
    return JavaMath.exp(value);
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

  static rint(value: double): double {
    return JavaMath.rint(value);
  }

  static round(value: double): long {
    return JavaMath.round(value);
  }

  static round_float(value: float): int {
    return JavaMath.round_float(value);
  }

  static pow(base: double, exponent: double): double {
    return JavaMath.pow(base, exponent);
  }

  static atan2(y: double, x: double): double {
    return JavaMath.atan2(y, x);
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

  static signum(value: float | double): double {
    return JavaMath.signum(value);
  }

  static random(): double {
    return JavaMath.random();
  }

  static abs_float(value: float): float {
    return JavaMath.abs_float(value);
  }

  static abs_double(value: double): double {
    return JavaMath.abs_double(value);
  }

  static IEEEremainder(dividend: double, divisor: double): double {
    return JavaMath.IEEEremainder(dividend, divisor);
  }

  static toIntExact(value: long): int {
    return JavaMath.toIntExact(value);
  }

  static abs(x: int): int;
  static abs(x: long): long;
  static abs(x: int | long): int | long {
    return typeof x === "number" ? JavaMath.abs(x) : JavaMath.abs(x);
  }

  static max(x: int | float | double, y: int | float | double): number;
  static max(x: long, y: long): long;
  static max(x: number | long, y: number | long): number | long {
    return typeof x === "number" ? Math.max(x, y as number) : JavaMath.max(x, y as long);
  }

  static min(x: int | float | double, y: int | float | double): number;
  static min(x: long, y: long): long;
  static min(x: number | long, y: number | long): number | long {
    return typeof x === "number" ? Math.min(x, y as number) : JavaMath.min(x, y as long);
  }
}
defineClass(StrictMath, "java.lang.StrictMath");
