import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import type { Instant } from "../time/Instant.ts";
import { LocalTime } from "../time/LocalTime.ts";
import { JavaDate } from "../util/Date.ts";
import { parsePart, timeText } from "./escape-text.ts";

export class Time extends JavaDate {
  constructor(time: long);
  constructor(hour: int, minute: int, second: int);
  constructor(first: long | int, minute: int = 0, second: int = 0) {
    super(typeof first === "bigint" ? first : new JavaDate(70, 0, 1, first, minute, second).getTime());
  }

  static valueOf_String(text: string): Time {
    const parts = /^([^:]+):([^:]*):(.+)$/.exec(text)?.slice(1).map(parsePart);
    if (!parts) throw new IllegalArgumentException();
    return new Time(parts[0], parts[1], parts[2]);
  }

  static valueOf_LocalTime(time: LocalTime): Time {
    return new Time(time.getHour(), time.getMinute(), time.getSecond());
  }

  toLocalTime(): LocalTime {
    return LocalTime.of(this.getHours(), this.getMinutes(), this.getSeconds());
  }

  override getYear(): int {
    throw new IllegalArgumentException();
  }

  override setYear(_value: int): void {
    throw new IllegalArgumentException();
  }

  override getMonth(): int {
    throw new IllegalArgumentException();
  }

  override setMonth(_value: int): void {
    throw new IllegalArgumentException();
  }

  override getDay(): int {
    throw new IllegalArgumentException();
  }

  override getDate(): int {
    throw new IllegalArgumentException();
  }

  override setDate(_value: int): void {
    throw new IllegalArgumentException();
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return timeText(this);
  }
}
defineClass(Time, "java.sql.Time");
