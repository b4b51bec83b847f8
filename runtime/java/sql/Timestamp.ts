import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Instant } from "../time/Instant.ts";
import { LocalDateTime } from "../time/LocalDateTime.ts";
import { JavaDate } from "../util/Date.ts";
import { dateText, padded, parseDate, parsePart, timeText } from "./escape-text.ts";

const NANOS_PER_MILLI = 1_000_000;

/** The superclass holds the whole seconds. */
export class Timestamp extends JavaDate {
  private $nanos: int = 0;

  constructor(time: long);
  constructor(year: int, month: int, day: int, hour: int, minute: int, second: int, nanos: int);
  constructor(...args: [long] | [int, int, int, int, int, int, int]) {
    super(
      args.length === 1
        ? args[0] - millisOfSecond(args[0])
        : new JavaDate(args[0], args[1], args[2], args[3], args[4], args[5]).getTime(),
    );
    this.$nanos = args.length === 1 ? Number(millisOfSecond(args[0])) * NANOS_PER_MILLI : checkedNanos(args[6]);
  }

  static valueOf_String(text: string): Timestamp {
    if (text === null) throw new IllegalArgumentException("null string");
    const match = /^(\S+) ([^:]+):([^:]*):([^.]+)(?:\.(\d{1,9}))?$/.exec(text.trim());
    const date = match && parseDate(match[1]);
    if (!match || !date) throw new IllegalArgumentException("Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]");
    const [hour, minute, second] = match.slice(2, 5).map(parsePart);
    return new Timestamp(...date, hour, minute, second, Number((match[5] ?? "").padEnd(9, "0")));
  }

  static valueOf_LocalDateTime(time: LocalDateTime): Timestamp {
    return new Timestamp(
      time.getYear() - 1900,
      time.getMonthValue() - 1,
      time.getDayOfMonth(),
      time.getHour(),
      time.getMinute(),
      time.getSecond(),
      time.getNano(),
    );
  }

  static override from(instant: Instant): Timestamp {
    const stamp = new Timestamp(JavaDate.from(instant).getTime());
    stamp.$nanos = instant.getNano();
    return stamp;
  }

  override getTime(): long {
    return super.getTime() + BigInt(Math.floor(this.$nanos / NANOS_PER_MILLI));
  }

  override setTime(time: long): void {
    super.setTime(time - millisOfSecond(time));
    this.$nanos = Number(millisOfSecond(time)) * NANOS_PER_MILLI;
  }

  getNanos(): int {
    return this.$nanos;
  }

  setNanos(nanos: int): void {
    this.$nanos = checkedNanos(nanos);
  }

  override toInstant(): Instant {
    return Instant.ofEpochSecond(super.getTime() / 1000n, BigInt(this.$nanos));
  }

  toLocalDateTime(): LocalDateTime {
    return LocalDateTime.of(
      this.getYear() + 1900,
      this.getMonth() + 1,
      this.getDate(),
      this.getHours(),
      this.getMinutes(),
      this.getSeconds(),
      this.$nanos,
    );
  }

  before_Timestamp(other: Timestamp): boolean {
    return this.compareTo_Timestamp(other) < 0;
  }

  after_Timestamp(other: Timestamp): boolean {
    return this.compareTo_Timestamp(other) > 0;
  }

  compareTo_Timestamp(other: Timestamp): int {
    return Math.sign(Number(this.getTime() - other.getTime()) || this.$nanos - other.$nanos);
  }

  override compareTo(other: JavaDate): int {
    return this.compareTo_Timestamp(other instanceof Timestamp ? other : new Timestamp(other.getTime()));
  }

  equals_Timestamp(other: Timestamp | null): boolean {
    return other !== null && this.compareTo_Timestamp(other) === 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof Timestamp && this.equals_Timestamp(other);
  }

  override toString(): string {
    return `${dateText(this)} ${timeText(this)}.${padded(this.$nanos, 9).replace(/(?<=.)0+$/, "")}`;
  }
}
defineClass(Timestamp, "java.sql.Timestamp");

const millisOfSecond = (time: long): long => ((time % 1000n) + 1000n) % 1000n;

function checkedNanos(nanos: int): int {
  if (nanos < 0 || nanos > 999_999_999) throw new IllegalArgumentException("nanos > 999999999 or < 0");
  return nanos;
}
