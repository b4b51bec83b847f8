import { expect, test } from "vitest";
import {
  Calendar,
  GregorianCalendar,
  SimpleTimeZone,
  TimeZone,
  UnsupportedOperationException,
} from "../../runtime/index.ts";

// The JVM answers these, so no recorded case can hold them.

const millisOf = (date) => BigInt(Date.parse(`${date}T12:00:00Z`));

function calendarAt(date) {
  const calendar = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
  calendar.setFirstDayOfWeek(Calendar.SUNDAY);
  calendar.setMinimalDaysInFirstWeek(1);
  calendar.setTimeInMillis(millisOf(date));
  return calendar;
}

test.each(["1582-12-28", "-000359-12-22"])("rolling the week of %s, which is the next year's, is refused", (date) => {
  expect(() => calendarAt(date).roll_int_int(Calendar.WEEK_OF_YEAR, 2)).toThrow(UnsupportedOperationException);
});

test("counting the weeks of fields that overflow into 1582 is refused", () => {
  const calendar = calendarAt("1583-02-19");
  calendar.set(Calendar.WEEK_OF_YEAR, -2);
  expect(() => calendar.getActualMaximum(Calendar.WEEK_OF_YEAR)).toThrow(UnsupportedOperationException);
});

test("a SimpleTimeZone refuses only the days of 1582 on which the calendars disagree", () => {
  const zone = new SimpleTimeZone(0, "Own", 2, 8, -1, 0, 10, 1, 1, 0);
  expect(() => zone.getOffset(millisOf("1582-03-16"))).toThrow(UnsupportedOperationException);
  expect(zone.getOffset(millisOf("1582-06-16"))).toBe(3_600_000);
});
