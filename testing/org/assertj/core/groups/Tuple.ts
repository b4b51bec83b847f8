import { Arrays, defineClass, JavaObject, type int, type List } from "../../../../../runtime/index.ts";
import { show } from "../representation.ts";

export class Tuple extends JavaObject {
  private readonly $values: unknown[];

  constructor(...values: unknown[]) {
    super();
    this.$values = values;
  }

  static tuple(...values: unknown[]): Tuple {
    return new Tuple(...values);
  }

  toList(): List<unknown> {
    return Arrays.asList_ObjectArray(this.$values);
  }

  override equals(other: unknown): boolean {
    return other instanceof Tuple && Arrays.deepEquals(this.$values, other.$values);
  }

  override hashCode(): int {
    return Arrays.deepHashCode(this.$values);
  }

  override toString(): string {
    return show(this);
  }
}
defineClass(Tuple, "org.assertj.core.groups.Tuple");
