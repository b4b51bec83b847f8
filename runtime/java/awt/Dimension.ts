import { doubleToInt } from "../../core/arithmetic.ts";
import { defineClass } from "../../core/define.ts";
import type { double, int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Dimension2D } from "./geom/Dimension2D.ts";

export class Dimension extends Dimension2D {
  width: int;
  height: int;

  constructor(size?: Dimension);
  constructor(width: int, height: int);
  constructor(first: Dimension | int = 0, height: int = 0) {
    super();
    this.width = typeof first === "number" ? first : first.width;
    this.height = typeof first === "number" ? height : first.height;
  }

  getWidth(): double {
    return this.width;
  }

  getHeight(): double {
    return this.height;
  }

  getSize(): Dimension {
    return new Dimension(this.width, this.height);
  }

  setSize_Dimension(size: Dimension): void {
    this.setSize_int_int(size.width, size.height);
  }

  setSize_int_int(width: int, height: int): void {
    this.width = width;
    this.height = height;
  }

  setSize_double_double(width: double, height: double): void {
    this.width = doubleToInt(Math.ceil(width));
    this.height = doubleToInt(Math.ceil(height));
  }

  override equals(other: unknown): boolean {
    return other instanceof Dimension && this.width === other.width && this.height === other.height;
  }

  /** Cantor's pairing function. */
  override hashCode(): int {
    const sum = this.width + this.height;
    return (Math.imul(sum, sum + 1) / 2 + this.width) | 0;
  }

  override toString(): string {
    return `${this.getClass().getName()}[width=${this.width},height=${this.height}]`;
  }
}
defineClass(Dimension, "java.awt.Dimension", { implements: [Serializable] });
