import { defineClass, Double, doubleToString, IllegalArgumentException, JavaObject, type double, type int } from "../../../../../runtime/index.ts";

export class Percentage extends JavaObject {
  readonly value: double;

  private constructor(value: double) {
    super();
    this.value = value;
  }

  static withPercentage(value: double): Percentage {
    if (!(value >= 0)) throw new IllegalArgumentException(`The percentage value <${doubleToString(value)}> should be greater than or equal to zero`);
    return new Percentage(value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Percentage && Object.is(this.value, other.value);
  }

  override hashCode(): int {
    return Double.valueOf(this.value).hashCode();
  }

  override toString(): string {
    return `${Number.isInteger(this.value) ? this.value : doubleToString(this.value)}%`;
  }
}
defineClass(Percentage, "org.assertj.core.data.Percentage");
