import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { JavaObject } from "../lang/Object.ts";
import type { FormatField } from "./Format.ts";

export class FieldPosition extends JavaObject {
  private readonly $attribute: FormatField | null;
  private readonly $field: int;
  private $beginIndex: int = 0;
  private $endIndex: int = 0;

  constructor(field: int);
  constructor(attribute: FormatField | null, field?: int);
  constructor(attribute: FormatField | int | null, field: int = -1) {
    super();
    this.$attribute = typeof attribute === "number" ? null : attribute;
    this.$field = typeof attribute === "number" ? attribute : field;
  }

  getFieldAttribute(): FormatField | null {
    return this.$attribute;
  }

  getField(): int {
    return this.$field;
  }

  getBeginIndex(): int {
    return this.$beginIndex;
  }

  setBeginIndex(value: int): void {
    this.$beginIndex = value;
  }

  getEndIndex(): int {
    return this.$endIndex;
  }

  setEndIndex(value: int): void {
    this.$endIndex = value;
  }

  /** Whether this asks for the field that has the given attribute and number. */
  $matches(attribute: FormatField, field: int): boolean {
    return this.$attribute === null ? field >= 0 && field === this.$field : this.$attribute === attribute;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof FieldPosition &&
      this.$attribute === other.$attribute &&
      this.$field === other.$field &&
      this.$beginIndex === other.$beginIndex &&
      this.$endIndex === other.$endIndex
    );
  }

  override hashCode(): int {
    return (this.$field << 24) | (this.$beginIndex << 16) | this.$endIndex;
  }

  override toString(): string {
    const range = `beginIndex=${this.$beginIndex},endIndex=${this.$endIndex}`;
    return `${this.getClass().getName()}[field=${this.$field},attribute=${stringOf(this.$attribute)},${range}]`;
  }
}
defineClass(FieldPosition, "java.text.FieldPosition");
