import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { FIELD_COUNT } from "../util/calendar-fields.ts";
import { FormatField } from "./Format.ts";

/** In the order of DateFormat's `..._FIELD` numbers. */
const constants: DateFormatField[] = [];

export class DateFormatField extends FormatField {
  static readonly ERA: DateFormatField = new DateFormatField("era", 0);
  static readonly YEAR: DateFormatField = new DateFormatField("year", 1);
  static readonly MONTH: DateFormatField = new DateFormatField("month", 2);
  static readonly DAY_OF_MONTH: DateFormatField = new DateFormatField("day of month", 5);
  static readonly HOUR_OF_DAY1: DateFormatField = new DateFormatField("hour of day 1", -1);
  static readonly HOUR_OF_DAY0: DateFormatField = new DateFormatField("hour of day", 11);
  static readonly MINUTE: DateFormatField = new DateFormatField("minute", 12);
  static readonly SECOND: DateFormatField = new DateFormatField("second", 13);
  static readonly MILLISECOND: DateFormatField = new DateFormatField("millisecond", 14);
  static readonly DAY_OF_WEEK: DateFormatField = new DateFormatField("day of week", 7);
  static readonly DAY_OF_YEAR: DateFormatField = new DateFormatField("day of year", 6);
  static readonly DAY_OF_WEEK_IN_MONTH: DateFormatField = new DateFormatField("day of week in month", 8);
  static readonly WEEK_OF_YEAR: DateFormatField = new DateFormatField("week of year", 3);
  static readonly WEEK_OF_MONTH: DateFormatField = new DateFormatField("week of month", 4);
  static readonly AM_PM: DateFormatField = new DateFormatField("am pm", 9);
  static readonly HOUR1: DateFormatField = new DateFormatField("hour 1", -1);
  static readonly HOUR0: DateFormatField = new DateFormatField("hour", 10);
  static readonly TIME_ZONE: DateFormatField = new DateFormatField("time zone", -1);

  private readonly $calendarField: int;

  constructor(name: string, calendarField: int) {
    super(name);
    this.$calendarField = calendarField;
    if (new.target === DateFormatField) constants.push(this);
  }

  static ofCalendarField(calendarField: int): DateFormatField | null {
    if (calendarField < 0 || calendarField >= FIELD_COUNT)
      throw new IllegalArgumentException(`Unknown Calendar constant ${calendarField}`);
    return constants.find((field) => field.$calendarField === calendarField) ?? null;
  }

  static $numbered(number: int): DateFormatField {
    return constants[number];
  }

  getCalendarField(): int {
    return this.$calendarField;
  }
}
defineClass(DateFormatField, "java.text.DateFormat$Field");
