import { doubleToInt } from "../../core/arithmetic.ts";
import { defineClass } from "../../core/define.ts";
import type { double, int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Point2D } from "./geom/Point2D.ts";

export class Point extends Point2D {
  x: int;
  y: int;

  constructor(point?: Point);
  constructor(x: int, y: int);
  constructor(first: Point | int = 0, y: int = 0) {
    super();
    this.x = typeof first === "number" ? first : first.x;
    this.y = typeof first === "number" ? y : first.y;
  }

  getX(): double {
    return this.x;
  }

  getY(): double {
    return this.y;
  }

  getLocation(): Point {
    return new Point(this.x, this.y);
  }

  setLocation_Point(point: Point): void {
    this.setLocation_int_int(point.x, point.y);
  }

  setLocation_int_int(x: int, y: int): void {
    this.move(x, y);
  }

  setLocation_double_double(x: double, y: double): void {
    this.x = doubleToInt(Math.floor(x + 0.5));
    this.y = doubleToInt(Math.floor(y + 0.5));
  }

  move(x: int, y: int): void {
    this.x = x;
    this.y = y;
  }

  translate(dx: int, dy: int): void {
    this.x = (this.x + dx) | 0;
    this.y = (this.y + dy) | 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof Point ? this.x === other.x && this.y === other.y : super.equals(other);
  }

  override toString(): string {
    return `${this.getClass().getName()}[x=${this.x},y=${this.y}]`;
  }
}
defineClass(Point, "java.awt.Point", { implements: [Serializable] });
