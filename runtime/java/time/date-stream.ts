import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { LongStream } from "../util/stream/LongStream.ts";
import type { Stream } from "../util/stream/Stream.ts";
import { DAYS_PER_CYCLE, epochDayOf, floorModulo, isLeapYear, monthLength } from "./iso-calendar.ts";
import { LocalDate } from "./LocalDate.ts";
import type { Period } from "./Period.ts";

/** The dates `start + n × step` that come before `end`, or after it for a negative step. */
export function datesBetween(start: LocalDate, end: LocalDate, step: Period): Stream<LocalDate> {
  if (step.isZero()) throw new IllegalArgumentException("step is zero");
  const [months, days] = [Number(step.toTotalMonths()), step.getDays()];
  if (months * days < 0) throw new IllegalArgumentException("period months and days are of opposite sign");
  const direction = months > 0 || days > 0 ? 1 : -1;
  const distance = (end.$epochDay() - start.$epochDay()) * direction;
  if (distance < 0)
    throw new IllegalArgumentException(`${end.toString()} ${direction > 0 ? "<" : ">"} ${start.toString()}`);
  const dayAfter = (steps: number): number => {
    const total = start.getYear() * 12 + start.getMonthValue() - 1 + steps * months;
    const [year, month] = [Math.floor(total / 12), floorModulo(total, 12) + 1];
    return (
      epochDayOf(year, month, Math.min(start.getDayOfMonth(), monthLength(month, isLeapYear(year)))) + steps * days
    );
  };
  // The mean length of a step gives a count that is a little too small.
  let count = Math.max(0, Math.floor(distance / Math.abs((months * DAYS_PER_CYCLE) / 4800 + days)) - 1);
  while ((end.$epochDay() - dayAfter(count)) * direction > 0) count++;
  return LongStream.range(0n, BigInt(count)).mapToObj((steps) => LocalDate.$ofEpochDay(dayAfter(Number(steps))));
}
