import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";

export class ParsePosition extends JavaObject {
  private $index: int;
  private $errorIndex: int = -1;

  constructor(index: int) {
    super();
    this.$index = index;
  }

  getIndex(): int {
    return this.$index;
  }

  setIndex(value: int): void {
    this.$index = value;
  }

  getErrorIndex(): int {
    return this.$errorIndex;
  }

  setErrorIndex(value: int): void {
    this.$errorIndex = value;
  }

  override equals(other: unknown): boolean {
    return other instanceof ParsePosition && this.$index === other.$index && this.$errorIndex === other.$errorIndex;
  }

  override hashCode(): int {
    return (this.$errorIndex << 16) | this.$index;
  }

  override toString(): string {
    return `${this.getClass().getName()}[index=${this.$index},errorIndex=${this.$errorIndex}]`;
  }
}
defineClass(ParsePosition, "java.text.ParsePosition");
