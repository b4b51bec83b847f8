import {
  BigDecimal,
  BigInteger,
  compareTo,
  Double,
  Float,
  Integer,
  JavaMath,
  Long,
  Short,
  stringOf,
  type Comparable,
  type int,
  type JavaNumber,
} from "../../../../../runtime/index.ts";
import { ObjectAssert } from "./abstract-assert.ts";
import type { Value } from "./values.ts";
import type { Offset } from "../data/Offset.ts";
import { Percentage } from "../data/Percentage.ts";
import { message } from "../representation.ts";
import { boxedAs } from "../../../../support/elements.ts";

const NAN_ADVICE = (box: string): string =>
  `Actual and expected values were compared with == because expected was a primitive ${box.toLowerCase()}, the assertion failed as both were ${box}.NaN and ${box}.NaN != ${box}.NaN (as per ${box}#equals javadoc)`;

/** A primitive `float` or `double` is compared with `==`, `<=` and `>=`, and a box with `equals` and `compareTo`. */
export class NumberAssert<T extends JavaNumber = JavaNumber> extends ObjectAssert<T> {
  private readonly wasPrimitive: boolean;

  constructor(actual: T, wasPrimitive: boolean = false) {
    super(actual);
    this.wasPrimitive = wasPrimitive;
  }

  override isEqualTo(expected: Value, offset?: Offset<unknown>): this {
    if (offset !== undefined) return this.isCloseTo(expected, offset);
    if (typeof expected === "bigint" && this.$actual instanceof Integer && BigInt.asIntN(32, expected) === expected)
      return super.isEqualTo(Number(expected));
    if (typeof expected !== "number") return super.isEqualTo(expected);
    const actual = this.$actual.doubleValue();
    if (Number.isNaN(actual) && Number.isNaN(expected))
      return this.$check(false, () => NAN_ADVICE(this.$actual.getClass().getSimpleName()));
    return this.$checkEqual(actual === expected, this.$box(expected));
  }

  override isNotEqualTo(other: Value): this {
    return typeof other === "number"
      ? this.$relate(this.$actual.doubleValue() !== other, "not to be equal to", other)
      : super.isNotEqualTo(other);
  }

  override isLessThanOrEqualTo(other: Value): this {
    return typeof other === "number"
      ? this.$relate(this.$actual.doubleValue() <= other, "to be less than or equal to", other, " ")
      : super.isLessThanOrEqualTo(other);
  }

  override isGreaterThanOrEqualTo(other: Value): this {
    return typeof other === "number"
      ? this.$relate(this.$actual.doubleValue() >= other, "to be greater than or equal to", other)
      : super.isGreaterThanOrEqualTo(other);
  }

  override isEqualByComparingTo(expected: Value | string): this {
    return super.isEqualByComparingTo(typeof expected === "string" ? new BigDecimal(expected) : expected);
  }

  isZero(): this {
    return this.$checkEqual(this.$isZero(), this.$like(0));
  }

  isNotZero(): this {
    return this.$relate(!this.$isZero(), "not to be equal to", this.$like(0));
  }

  isOne(): this {
    return this.isEqualByComparingTo(this.$like(1));
  }

  isPositive(): this {
    return this.isGreaterThan(this.$like(0));
  }

  isNegative(): this {
    return this.isLessThan(this.$like(0));
  }

  isNotPositive(): this {
    return this.isLessThanOrEqualTo(this.$like(0));
  }

  isNotNegative(): this {
    return this.isGreaterThanOrEqualTo(this.$like(0));
  }

  isEven(): this {
    return this.$check(this.$present().intValue() % 2 === 0, () => message`\nExpecting ${this.$actual} to be even`);
  }

  isOdd(): this {
    return this.$check(this.$present().intValue() % 2 !== 0, () => message`\nExpecting ${this.$actual} to be odd`);
  }

  isNaN(): this {
    return this.isEqualByComparingTo(NaN);
  }

  isNotNaN(): this {
    return this.$relate(this.$compare(NaN) !== 0, "not to be equal to", NaN);
  }

  isCloseTo(expected: Value, margin: Offset<unknown> | Percentage): this {
    const other = this.$box(expected) as JavaNumber;
    const distance = this.$distance(other);
    if (margin instanceof Percentage) {
      const share = (distance.doubleValue() / other.doubleValue()) * 100;
      const isClose =
        Number.isFinite(distance.doubleValue()) &&
        distance.doubleValue() <= Math.abs((margin.value * other.doubleValue()) / 100);
      return this.$check(
        isClose || this.$compare(other) === 0,
        () =>
          message`\nExpecting actual:\n  ${this.$actual}\nto be close to:\n  ${other}\nby less than ${margin} but difference was ${boxedAs(share, "double")}%.\n(a difference of exactly ${margin} being considered valid)`,
      );
    }
    return this.$check(
      isWithin(distance, margin) || this.$compare(other) === 0,
      () =>
        message`\nExpecting actual:\n  ${this.$actual}\nto be close to:\n  ${other}\nby less than ${margin.value} but difference was ${distance}.\n(a difference of exactly ${margin.value} being considered ` +
        (margin.strict ? "invalid)" : "valid)"),
    );
  }

  isNotCloseTo(expected: Value, margin: Offset<unknown>): this {
    const other = this.$box(expected) as JavaNumber;
    const distance = this.$distance(other);
    return this.$check(
      !isWithin(distance, margin) && this.$compare(other) !== 0,
      () =>
        message`\nExpecting actual:\n  ${this.$actual}\nnot to be close to:\n  ${other}\nby less than ${margin.value} but difference was ${distance}.\n(a difference of exactly <${margin.value}> being considered ` +
        (margin.strict ? "valid)" : "invalid)"),
    );
  }

  $isZero(): boolean {
    return this.wasPrimitive ? this.$actual.doubleValue() === 0 : this.$compare(this.$like(0)) === 0;
  }

  /** A small number, of the actual value's class. */
  $like(value: int): unknown {
    const actual: unknown = this.$present();
    if (actual instanceof BigDecimal) return new BigDecimal(`${value}`);
    if (actual instanceof BigInteger) return BigInteger.valueOf(BigInt(value));
    return this.$box(actual instanceof Long ? BigInt(value) : value);
  }

  /** Floating-point numbers are subtracted as the decimals that they print as, so 8.1 is 0.1 from 8.0. */
  $distance(other: JavaNumber): JavaNumber {
    const actual: JavaNumber = this.$present();
    const rough = Math.abs(actual.doubleValue() - other.doubleValue());
    if (actual instanceof BigInteger) return actual.subtract(other as BigInteger).abs();
    if (actual instanceof BigDecimal) return actual.subtract(other as BigDecimal).abs();
    if (!Number.isFinite(rough)) return this.$box(rough) as JavaNumber;
    const difference = new BigDecimal(stringOf(actual)).subtract(new BigDecimal(stringOf(other)));
    if (actual instanceof Long) return Long.valueOf(JavaMath.abs(difference.longValue()));
    if (actual instanceof Float) return Float.valueOf(difference.abs().floatValue());
    if (actual instanceof Double) return Double.valueOf(difference.abs().doubleValue());
    const whole = Math.abs(difference.intValue()) | 0;
    return this.$box(actual instanceof Short ? (whole << 16) >> 16 : whole) as JavaNumber;
  }
}

function isWithin(distance: JavaNumber, { value, strict }: Offset<unknown>): boolean {
  const order = compareTo(distance as unknown as Comparable<unknown>, value);
  return strict ? order < 0 : order <= 0;
}
