import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { longHash } from "../longs.ts";
import type { TemporalField } from "./TemporalField.ts";

export class ValueRange extends JavaObject {
  private readonly minimum: long;
  private readonly largestMinimum: long;
  private readonly smallestMaximum: long;
  private readonly maximum: long;

  private constructor(minimum: long, largestMinimum: long, smallestMaximum: long, maximum: long) {
    super();
    this.minimum = minimum;
    this.largestMinimum = largestMinimum;
    this.smallestMaximum = smallestMaximum;
    this.maximum = maximum;
  }

  static of(min: long, second: long, third?: long, fourth?: long): ValueRange {
    if (third === undefined) {
      refuse(min > second, "Minimum value must be less than maximum value");
      return new ValueRange(min, min, second, second);
    }
    if (fourth === undefined) {
      refuse(min > second, "Minimum value must be less than smallest maximum value");
      return ValueRange.of(min, min, second, third);
    }
    refuse(min > second, "Smallest minimum value must be less than largest minimum value");
    refuse(third > fourth, "Smallest maximum value must be less than largest maximum value");
    refuse(second > fourth, "Largest minimum value must be less than largest maximum value");
    refuse(min > third, "Smallest minimum value must be less than smallest maximum value");
    return new ValueRange(min, second, third, fourth);
  }

  static $of(min: number, smallestMax: number, max: number = smallestMax): ValueRange {
    return new ValueRange(BigInt(min), BigInt(min), BigInt(smallestMax), BigInt(max));
  }

  isFixed(): boolean {
    return this.minimum === this.largestMinimum && this.smallestMaximum === this.maximum;
  }

  getMinimum(): long {
    return this.minimum;
  }

  getLargestMinimum(): long {
    return this.largestMinimum;
  }

  getSmallestMaximum(): long {
    return this.smallestMaximum;
  }

  getMaximum(): long {
    return this.maximum;
  }

  isIntValue(): boolean {
    return this.minimum >= -0x8000_0000n && this.maximum <= 0x7fff_ffffn;
  }

  isValidValue(value: long): boolean {
    return value >= this.minimum && value <= this.maximum;
  }

  isValidIntValue(value: long): boolean {
    return this.isIntValue() && this.isValidValue(value);
  }

  checkValidValue(value: long, field: TemporalField | null): long {
    if (!this.isValidValue(value)) throw this.$invalid(value, field);
    return value;
  }

  checkValidIntValue(value: long, field: TemporalField | null): int {
    if (!this.isValidIntValue(value)) throw this.$invalid(value, field);
    return Number(value);
  }

  $invalid(value: bigint | number, field: TemporalField | null): DateTimeException {
    const subject = field === null ? "" : ` for ${field.toString()}`;
    return new DateTimeException(`Invalid value${subject} (valid values ${this.toString()}): ${value}`);
  }

  override equals(other: unknown): boolean {
    return other instanceof ValueRange && this.toString() === other.toString();
  }

  override hashCode(): int {
    const { minimum, largestMinimum: low, smallestMaximum: high, maximum } = this;
    const mixed = (low << 16n) + (low >> 48n) + (high << 32n) + (high >> 32n) + (maximum << 48n) + (maximum >> 16n);
    return longHash(minimum + mixed);
  }

  override toString(): string {
    return `${boundText(this.minimum, this.largestMinimum)} - ${boundText(this.smallestMaximum, this.maximum)}`;
  }
}
defineClass(ValueRange, "java.time.temporal.ValueRange", { implements: [Serializable] });

function boundText(smallest: long, largest: long): string {
  return smallest === largest ? `${smallest}` : `${smallest}/${largest}`;
}

function refuse(isWrong: boolean, message: string): void {
  if (isWrong) throw new IllegalArgumentException(message);
}
