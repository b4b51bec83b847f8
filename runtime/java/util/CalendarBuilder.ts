import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  FIELD_COUNT,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_YEAR,
  YEAR,
} from "./calendar-fields.ts";
import { calendarTypeOf } from "./calendar-types.ts";
import { Calendar, calendarOfType } from "./Calendar.ts";
import type { JavaDate } from "./Date.ts";
import { GregorianCalendar } from "./GregorianCalendar.ts";
import { Locale } from "./Locale.ts";
import { TimeZone } from "./TimeZone.ts";

export class CalendarBuilder extends JavaObject {
  private $instant: long | null = null;
  /** In the order in which they were last set. */
  private readonly $values = new Map<int, int>();
  private $zone: TimeZone | undefined;
  private $locale: Locale | undefined;
  private $type: string | undefined;
  private $isLenient = true;
  private $week: [firstDay: int, minimalDays: int] | undefined;

  setInstant_long(instant: long): CalendarBuilder {
    if (this.$values.size > 0) throw new IllegalStateException();
    this.$instant = instant;
    return this;
  }

  setInstant_Date(instant: JavaDate): CalendarBuilder {
    return this.setInstant_long(instant.getTime());
  }

  set(field: int, value: int): CalendarBuilder {
    if (field < 0 || field >= FIELD_COUNT) throw new IllegalArgumentException("field is invalid");
    return this.$put(field, value);
  }

  setFields(...fieldValuePairs: int[]): CalendarBuilder {
    if (fieldValuePairs.length % 2 !== 0) throw new IllegalArgumentException();
    for (let i = 0; i < fieldValuePairs.length; i += 2) this.set(fieldValuePairs[i], fieldValuePairs[i + 1]);
    return this;
  }

  setDate(year: int, month: int, dayOfMonth: int): CalendarBuilder {
    return this.setFields(YEAR, year, MONTH, month, DAY_OF_MONTH, dayOfMonth);
  }

  setTimeOfDay(hourOfDay: int, minute: int, second: int): CalendarBuilder {
    return this.setTimeOfDay_int_int_int_int(hourOfDay, minute, second, 0);
  }

  setTimeOfDay_int_int_int_int(hourOfDay: int, minute: int, second: int, millis: int): CalendarBuilder {
    return this.setFields(HOUR_OF_DAY, hourOfDay, MINUTE, minute, SECOND, second, MILLISECOND, millis);
  }

  setWeekDate(weekYear: int, weekOfYear: int, dayOfWeek: int): CalendarBuilder {
    return this.$put(WEEK_YEAR, weekYear).setFields(WEEK_OF_YEAR, weekOfYear, DAY_OF_WEEK, dayOfWeek);
  }

  setTimeZone(zone: TimeZone): CalendarBuilder {
    this.$zone = nonNull(zone);
    return this;
  }

  setLenient(lenient: boolean): CalendarBuilder {
    this.$isLenient = lenient;
    return this;
  }

  setCalendarType(type: string): CalendarBuilder {
    const name = nonNull(type) === "gregorian" ? "gregory" : type;
    if (name !== "iso8601" && !Calendar.getAvailableCalendarTypes().contains(name))
      throw new IllegalArgumentException(`unknown calendar type: ${type}`);
    if ((this.$type ??= name) !== name) throw new IllegalStateException("calendar type override");
    return this;
  }

  setLocale(locale: Locale): CalendarBuilder {
    this.$locale = nonNull(locale);
    return this;
  }

  setWeekDefinition(firstDayOfWeek: int, minimalDaysInFirstWeek: int): CalendarBuilder {
    if ([firstDayOfWeek, minimalDaysInFirstWeek].some((value) => value < 1 || value > 7))
      throw new IllegalArgumentException();
    this.$week = [firstDayOfWeek, minimalDaysInFirstWeek];
    return this;
  }

  build(): Calendar {
    const locale = this.$locale ?? Locale.getDefault();
    const calendar = calendarOfType(this.$type ?? calendarTypeOf(locale), this.$zone ?? TimeZone.getDefault(), locale);
    if (this.$type === "iso8601" && calendar instanceof GregorianCalendar) {
      calendar.$useIsoRules();
    } else if (this.$week !== undefined) {
      calendar.setFirstDayOfWeek(this.$week[0]);
      calendar.setMinimalDaysInFirstWeek(this.$week[1]);
    }
    calendar.setLenient(this.$isLenient);
    if (this.$instant === null) applyFields(calendar, this.$values);
    else calendar.setTimeInMillis(this.$instant);
    calendar.complete();
    return calendar;
  }

  private $put(field: int, value: int): CalendarBuilder {
    if (this.$instant !== null) throw new IllegalStateException("instant has been set");
    putLast(this.$values, field, value);
    return this;
  }
}
defineClass(CalendarBuilder, "java.util.Calendar$Builder");

/** Stands among the field numbers for the year of a week date. */
export const WEEK_YEAR = 17;

export function putLast(values: Map<int, int>, field: int, value: int): void {
  values.delete(field);
  values.set(field, value);
}

/** Clears the calendar and sets the fields in order. A week year counts if it came after any year. */
export function applyFields(calendar: Calendar, values: ReadonlyMap<int, int>): void {
  calendar.clear();
  for (const [field, value] of values) if (field !== WEEK_YEAR) calendar.set(field, value);
  const weekYear = values.get(WEEK_YEAR);
  const order = [...values.keys()];
  if (weekYear === undefined || order.indexOf(YEAR) > order.indexOf(WEEK_YEAR)) return;
  calendar.setWeekDate(
    weekYear,
    values.get(WEEK_OF_YEAR) ?? 1,
    values.get(DAY_OF_WEEK) ?? calendar.getFirstDayOfWeek(),
  );
}
