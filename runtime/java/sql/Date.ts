import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import type { Instant } from "../time/Instant.ts";
import { LocalDate } from "../time/LocalDate.ts";
import { JavaDate } from "../util/Date.ts";
import { dateText, parseDate } from "./escape-text.ts";

export class SqlDate extends JavaDate {
  constructor(time: long);
  constructor(year: int, month: int, day: int);
  constructor(first: long | int, month: int = 0, day: int = 0) {
    super(typeof first === "bigint" ? first : new JavaDate(first, month, day).getTime());
  }

  static valueOf_String(text: string): SqlDate {
    const parts = parseDate(text);
    if (!parts) throw new IllegalArgumentException();
    return new SqlDate(...parts);
  }

  static valueOf_LocalDate(date: LocalDate): SqlDate {
    return new SqlDate(date.getYear() - 1900, date.getMonthValue() - 1, date.getDayOfMonth());
  }

  toLocalDate(): LocalDate {
    return LocalDate.of(this.getYear() + 1900, this.getMonth() + 1, this.getDate());
  }

  override getHours(): int {
    throw new IllegalArgumentException();
  }

  override setHours(_value: int): void {
    throw new IllegalArgumentException();
  }

  override getMinutes(): int {
    throw new IllegalArgumentException();
  }

  override setMinutes(_value: int): void {
    throw new IllegalArgumentException();
  }

  override getSeconds(): int {
    throw new IllegalArgumentException();
  }

  override setSeconds(_value: int): void {
    throw new IllegalArgumentException();
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return dateText(this);
  }
}
defineClass(SqlDate, "java.sql.Date");
