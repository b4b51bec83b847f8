import { defineClass } from "../../../core/define.ts";
import { doubleToString, floatToString } from "../../../core/float-text.ts";
import type { double, float, int } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { doubleBits } from "../../lang/floating-point.ts";
import { JavaObject } from "../../lang/Object.ts";
import { cloneObject } from "../../../core/clone.ts";
import { longHash } from "../../lang/long-halves.ts";

export abstract class Point2D extends JavaObject {
  static distanceSq(x1: double, y1: double, x2: double, y2: double): double {
    return (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
  }

  static distance(x1: double, y1: double, x2: double, y2: double): double {
    return Math.sqrt(Point2D.distanceSq(x1, y1, x2, y2));
  }

  abstract getX(): double;
  abstract getY(): double;
  abstract setLocation_double_double(x: double, y: double): void;

  setLocation(point: Point2D): void {
    this.setLocation_double_double(point.getX(), point.getY());
  }

  distanceSq(point: Point2D): double {
    return Point2D.distanceSq(point.getX(), point.getY(), this.getX(), this.getY());
  }

  distanceSq_double_double(x: double, y: double): double {
    return Point2D.distanceSq(x, y, this.getX(), this.getY());
  }

  distance(point: Point2D): double {
    return Point2D.distance(point.getX(), point.getY(), this.getX(), this.getY());
  }

  distance_double_double(x: double, y: double): double {
    return Point2D.distance(x, y, this.getX(), this.getY());
  }

  clone(): unknown {
    return cloneObject(this);
  }

  override equals(other: unknown): boolean {
    return other instanceof Point2D && this.getX() === other.getX() && this.getY() === other.getY();
  }

  override hashCode(): int {
    const bits = doubleBits(this.getX()) ^ (doubleBits(this.getY()) * 31n);
    return longHash(bits);
  }
}
defineClass(Point2D, "java.awt.geom.Point2D", { implements: [Cloneable] });

export class Point2DDouble extends Point2D {
  x: double;
  y: double;

  constructor();
  constructor(x: double, y: double);
  constructor(x: double = 0, y: double = 0) {
    super();
    this.x = x;
    this.y = y;
  }

  getX(): double {
    return this.x;
  }

  getY(): double {
    return this.y;
  }

  setLocation_double_double(x: double, y: double): void {
    this.x = x;
    this.y = y;
  }

  override toString(): string {
    return `Point2D.Double[${doubleToString(this.x)}, ${doubleToString(this.y)}]`;
  }
}
defineClass(Point2DDouble, "java.awt.geom.Point2D$Double", { implements: [Serializable] });

export class Point2DFloat extends Point2D {
  x: float;
  y: float;

  constructor();
  constructor(x: float, y: float);
  constructor(x: float = 0, y: float = 0) {
    super();
    this.x = x;
    this.y = y;
  }

  getX(): double {
    return this.x;
  }

  getY(): double {
    return this.y;
  }

  setLocation_double_double(x: double, y: double): void {
    this.x = Math.fround(x);
    this.y = Math.fround(y);
  }

  setLocation_float_float(x: float, y: float): void {
    this.x = x;
    this.y = y;
  }

  override toString(): string {
    return `Point2D.Float[${floatToString(this.x)}, ${floatToString(this.y)}]`;
  }
}
defineClass(Point2DFloat, "java.awt.geom.Point2D$Float", { implements: [Serializable] });
