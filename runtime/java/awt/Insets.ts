import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { JavaObject } from "../lang/Object.ts";

export class Insets extends JavaObject {
  top: int;
  left: int;
  bottom: int;
  right: int;

  constructor(top: int, left: int, bottom: int, right: int) {
    super();
    [this.top, this.left, this.bottom, this.right] = [top, left, bottom, right];
  }

  set(top: int, left: int, bottom: int, right: int): void {
    [this.top, this.left, this.bottom, this.right] = [top, left, bottom, right];
  }

  clone(): unknown {
    return cloneObject(this);
  }

  override equals(other: unknown): boolean {
    return other instanceof Insets && other.$sides() === this.$sides();
  }

  override hashCode(): int {
    return pair(pair(this.left, this.bottom, this.left), pair(this.right, this.top, this.top));
  }

  override toString(): string {
    return `${this.getClass().getName()}[${this.$sides()}]`;
  }

  private $sides(): string {
    return `top=${this.top},left=${this.left},bottom=${this.bottom},right=${this.right}`;
  }
}
defineClass(Insets, "java.awt.Insets", { implements: [Cloneable, Serializable] });

/** Cantor's pairing function. */
function pair(a: int, b: int, added: int = b): int {
  const sum = (a + b) | 0;
  return (((Math.imul(sum, sum + 1) / 2) | 0) + added) | 0;
}
