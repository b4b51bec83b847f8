import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { YEAR } from "./calendar-fields.ts";
import { GregorianCalendar } from "./GregorianCalendar.ts";

const YEARS_AHEAD = 543;

/** The Gregorian calendar, whose year is shifted on its way in and out. */
export class BuddhistCalendar extends later(() => GregorianCalendar) {
  private $yearShift = YEARS_AHEAD;

  override getCalendarType(): string {
    return "buddhist";
  }

  override get(field: int): int {
    return (super.get(field) + (field === YEAR ? this.$yearShift : 0)) | 0;
  }

  override set(field: int, value: int): void {
    super.set(field, (value - (field === YEAR ? this.$yearShift : 0)) | 0);
  }

  override add(field: int, amount: int): void {
    this.$unshifted(() => super.add(field, amount));
  }

  override roll_int_int(field: int, amount: int): void {
    this.$unshifted(() => super.roll_int_int(field, amount));
  }

  override getActualMaximum(field: int): int {
    return this.$unshifted(() => super.getActualMaximum(field));
  }

  override getWeekYear(): int {
    return super.getWeekYear() + this.$yearShift;
  }

  override getWeeksInWeekYear(): int {
    throw noWeekDates();
  }

  override setWeekDate(): void {
    throw noWeekDates();
  }

  override equals(other: unknown): boolean {
    return other instanceof BuddhistCalendar && super.equals(other);
  }

  override hashCode(): int {
    return super.hashCode() ^ YEARS_AHEAD;
  }

  override toString(): string {
    return super.toString().replace(/(?<=,YEAR=)-?\d+/, (year) => `${Number(year) + YEARS_AHEAD}`);
  }

  private $unshifted<T>(action: () => T): T {
    const shift = this.$yearShift;
    this.$yearShift = 0;
    try {
      return action();
    } finally {
      this.$yearShift = shift;
    }
  }
}
defineClass(BuddhistCalendar, "sun.util.BuddhistCalendar");

function noWeekDates(): UnsupportedOperationException {
  return new UnsupportedOperationException("javats has no week dates in the Buddhist calendar");
}
