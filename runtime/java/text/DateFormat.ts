import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaNumber } from "../lang/Number.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import type { Calendar } from "../util/Calendar.ts";
import { calendarPattern } from "../util/calendar-types.ts";
import { JavaDate } from "../util/Date.ts";
import { formatLocale, Locale } from "../util/Locale.ts";
import type { TimeZone } from "../util/TimeZone.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { Format } from "./Format.ts";
import type { NumberFormat } from "./NumberFormat.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";
import { SimpleDateFormat } from "./SimpleDateFormat.ts";

export abstract class DateFormat extends later(() => Format) {
  static readonly ERA_FIELD: int = 0;
  static readonly YEAR_FIELD: int = 1;
  static readonly MONTH_FIELD: int = 2;
  static readonly DATE_FIELD: int = 3;
  static readonly HOUR_OF_DAY1_FIELD: int = 4;
  static readonly HOUR_OF_DAY0_FIELD: int = 5;
  static readonly MINUTE_FIELD: int = 6;
  static readonly SECOND_FIELD: int = 7;
  static readonly MILLISECOND_FIELD: int = 8;
  static readonly DAY_OF_WEEK_FIELD: int = 9;
  static readonly DAY_OF_YEAR_FIELD: int = 10;
  static readonly DAY_OF_WEEK_IN_MONTH_FIELD: int = 11;
  static readonly WEEK_OF_YEAR_FIELD: int = 12;
  static readonly WEEK_OF_MONTH_FIELD: int = 13;
  static readonly AM_PM_FIELD: int = 14;
  static readonly HOUR1_FIELD: int = 15;
  static readonly HOUR0_FIELD: int = 16;
  static readonly TIMEZONE_FIELD: int = 17;
  static readonly FULL: int = 0;
  static readonly LONG: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly SHORT: int = 3;
  static readonly DEFAULT: int = 2;

  // A subclass's constructor sets both.
  calendar = null as unknown as Calendar;
  numberFormat = null as unknown as NumberFormat;

  static getInstance(): DateFormat {
    return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT);
  }

  static getDateInstance(style: int = DateFormat.DEFAULT, locale: Locale = formatLocale()): DateFormat {
    return inStyles(style, undefined, locale);
  }

  static getTimeInstance(style: int = DateFormat.DEFAULT, locale: Locale = formatLocale()): DateFormat {
    return inStyles(undefined, style, locale);
  }

  static getDateTimeInstance(
    dateStyle: int = DateFormat.DEFAULT,
    timeStyle: int = DateFormat.DEFAULT,
    locale: Locale = formatLocale(),
  ): DateFormat {
    return inStyles(dateStyle, timeStyle, locale);
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  abstract format_Date_StringBuffer_FieldPosition(
    date: JavaDate,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer;
  abstract parse_String_ParsePosition(source: string, position: ParsePosition): JavaDate | null;

  format_Object_StringBuffer_FieldPosition(
    value: unknown,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer {
    return this.format_Date_StringBuffer_FieldPosition(dateToFormat(value), result, position);
  }

  format_Date(date: JavaDate): string {
    return this.format_Date_StringBuffer_FieldPosition(date, new StringBuffer(), new FieldPosition(-1)).toString();
  }

  parse(source: string): JavaDate {
    const position = new ParsePosition(0);
    const date = this.parse_String_ParsePosition(source, position);
    if (position.getIndex() === 0) throw new ParseException(`Unparseable date: "${source}"`, position.getErrorIndex());
    return date as JavaDate;
  }

  parseObject_String_ParsePosition(source: string, position: ParsePosition): unknown {
    return this.parse_String_ParsePosition(source, position);
  }

  setCalendar(calendar: Calendar): void {
    this.calendar = calendar;
  }

  getCalendar(): Calendar {
    return this.calendar;
  }

  setNumberFormat(format: NumberFormat): void {
    this.numberFormat = format;
  }

  getNumberFormat(): NumberFormat {
    return this.numberFormat;
  }

  setTimeZone(zone: TimeZone): void {
    this.calendar.setTimeZone(zone);
  }

  getTimeZone(): TimeZone {
    return this.calendar.getTimeZone();
  }

  setLenient(lenient: boolean): void {
    this.calendar.setLenient(lenient);
  }

  isLenient(): boolean {
    return this.calendar.isLenient();
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof DateFormat) || other.getClass() !== this.getClass()) return false;
    const [own, theirs] = [this.calendar, other.calendar];
    return (
      own.getFirstDayOfWeek() === theirs.getFirstDayOfWeek() &&
      own.getMinimalDaysInFirstWeek() === theirs.getMinimalDaysInFirstWeek() &&
      own.isLenient() === theirs.isLenient() &&
      own.getTimeZone().equals(theirs.getTimeZone()) &&
      this.numberFormat.equals(other.numberFormat)
    );
  }

  override hashCode(): int {
    return this.numberFormat.hashCode();
  }

  override clone(): unknown {
    const copy = super.clone() as DateFormat;
    copy.calendar = this.calendar.clone() as Calendar;
    copy.numberFormat = this.numberFormat.clone() as NumberFormat;
    return copy;
  }
}
defineClass(DateFormat, "java.text.DateFormat");

export function dateToFormat(value: unknown): JavaDate {
  if (value instanceof JavaDate) return value;
  if (value instanceof JavaNumber) return new JavaDate(value.longValue());
  throw new IllegalArgumentException("Cannot format given Object as a Date");
}

function inStyles(dateStyle: int | undefined, timeStyle: int | undefined, locale: Locale): DateFormat {
  for (const [what, style = 0] of Object.entries({ time: timeStyle, date: dateStyle }))
    if (style < 0 || style > 3) throw new IllegalArgumentException(`Illegal ${what} style ${style}`);
  return new SimpleDateFormat(calendarPattern(locale, dateStyle, timeStyle), locale);
}
