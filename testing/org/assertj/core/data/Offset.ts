import { defineClass, equals, IllegalArgumentException, JavaObject, Objects, type int, type JavaNumber } from "../../../../../runtime/index.ts";
import { boxed } from "../../../../support/values.ts";

export class Offset<T> extends JavaObject {
  readonly value: T;
  readonly strict: boolean;

  private constructor(value: T, strict: boolean) {
    super();
    this.value = value;
    this.strict = strict;
  }

  static offset<T>(value: T): Offset<T> {
    if (!((value as JavaNumber).doubleValue() >= 0)) throw new IllegalArgumentException("An offset value should be greater than or equal to zero");
    return new Offset(value, false);
  }

  static strictOffset<T>(value: T): Offset<T> {
    if (!((value as JavaNumber).doubleValue() > 0)) throw new IllegalArgumentException("A strict offset value should be greater than zero");
    return new Offset(value, true);
  }

  override equals(other: unknown): boolean {
    return other instanceof Offset && this.strict === other.strict && equals(this.value, other.value);
  }

  override hashCode(): int {
    return Objects.hash(this.value, boxed(this.strict));
  }

  override toString(): string {
    return `${this.strict ? "strict " : ""}Offset[value=${this.value}]`;
  }
}
defineClass(Offset, "org.assertj.core.data.Offset");
