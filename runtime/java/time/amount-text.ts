// Reads the ISO 8601 text of durations and periods.
import type { int, long } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { exactInt, exactLong } from "../lang/exact-math.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { Duration } from "./Duration.ts";
import { required } from "./failures.ts";
import { DateTimeParseException } from "./format/DateTimeParseException.ts";

const DURATION = /^([-+]?)P(?:([-+]?\d+)D)?(T(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;
const PERIOD = /^([-+]?)P(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?$/i;

export function parseDuration(source: CharSequence | string): Duration {
  const text = required(source, "text").toString();
  const [, sign, days, time, hours, minutes, seconds, fraction = ""] = DURATION.exec(text) ?? [];
  const fail = (detail: string): DateTimeParseException =>
    new DateTimeParseException(`Text cannot be parsed to a Duration${detail}`, text, 0);
  if (time === "T" || (days ?? hours ?? minutes ?? seconds) === undefined) throw fail("");
  const part = (digits: string = "0", scale: long, name: string): long =>
    orFail(
      () => exactLong(Long.parseLong_CharSequence_int_int_int(digits, 0, digits.length, 10) * scale),
      () => fail(`: ${name}`),
    );
  const parts = [
    part(days, 86_400n, "days"),
    part(hours, 3600n, "hours"),
    part(minutes, 60n, "minutes"),
    part(seconds, 1n, "seconds"),
  ];
  const nanos = BigInt(fraction.padEnd(9, "0")) * (seconds?.startsWith("-") ? -1n : 1n);
  return orFail(
    () =>
      Duration.ofSeconds(
        parts.reduceRight((sum, amount) => exactLong(sum + amount)),
        nanos,
      ).multipliedBy(sign === "-" ? -1n : 1n),
    () => fail(": overflow"),
  );
}

/** Gives numbers, so that `Duration` does not load `Period` and the calendar with it. */
export function parsePeriod(source: CharSequence | string): [years: int, months: int, days: int] {
  const text = required(source, "text").toString();
  const [, sign, ...parts] = PERIOD.exec(text) ?? [];
  const fail = (): DateTimeParseException => new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
  if (parts.every((digits) => digits === undefined)) throw fail();
  const [years, months, weeks, days] = parts.map((digits = "0") =>
    orFail(
      () => exactInt(Integer.parseInt_CharSequence_int_int_int(digits, 0, digits.length, 10) * (sign === "-" ? -1 : 1)),
      fail,
    ),
  );
  return [years, months, exactInt(days + exactInt(weeks * 7))];
}

function orFail<T>(compute: () => T, failure: () => DateTimeParseException): T {
  try {
    return compute();
  } catch (overflow) {
    const isTooLarge = overflow instanceof ArithmeticException || overflow instanceof NumberFormatException;
    throw isTooLarge ? failure().initCause(overflow) : overflow;
  }
}
