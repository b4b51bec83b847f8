import { cast } from "../../core/casts.ts";
import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { JavaObject } from "./Object.ts";
import { systemProperties } from "./system-properties.ts";

export class JavaBoolean extends JavaObject implements Comparable<JavaBoolean> {
  static readonly TRUE: JavaBoolean = new JavaBoolean(true);
  static readonly FALSE: JavaBoolean = new JavaBoolean(false);
  static readonly TYPE: Class<JavaBoolean> = primitiveType("boolean");

  declare private readonly value: boolean;

  constructor(value: boolean | string | null) {
    super();
    this.value = typeof value === "boolean" ? value : JavaBoolean.parseBoolean(value);
  }

  static override valueOf(value: boolean | string | null): JavaBoolean {
    return (typeof value === "boolean" ? value : JavaBoolean.parseBoolean(value))
      ? JavaBoolean.TRUE
      : JavaBoolean.FALSE;
  }

  static parseBoolean(text: string | null): boolean {
    return text?.toLowerCase() === "true";
  }

  static getBoolean(name: string | null): boolean {
    return JavaBoolean.parseBoolean(systemProperties().get(name ?? "") ?? null);
  }

  static override toString(value: boolean): string {
    return `${value}`;
  }

  static hashCode(value: boolean): int {
    return value ? 1231 : 1237;
  }

  static compare(left: boolean, right: boolean): int {
    return left === right ? 0 : left ? 1 : -1;
  }

  static logicalAnd(left: boolean, right: boolean): boolean {
    return left && right;
  }

  static logicalOr(left: boolean, right: boolean): boolean {
    return left || right;
  }

  static logicalXor(left: boolean, right: boolean): boolean {
    return left !== right;
  }

  booleanValue(): boolean {
    return this.value;
  }

  compareTo(other: JavaBoolean): int {
    return JavaBoolean.compare(this.value, cast(other, JavaBoolean).value);
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaBoolean && other.value === this.value;
  }

  override hashCode(): int {
    return JavaBoolean.hashCode(this.value);
  }

  override toString(): string {
    return `${this.value}`;
  }
}
defineClass(JavaBoolean, "java.lang.Boolean", { implements: [Serializable, Comparable] });
