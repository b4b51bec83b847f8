import { at, intAt, setIntAt } from "../../core/array-access.ts";
import { cloneArray, newBooleanArray } from "../../core/arrays.ts";
import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Instant } from "../time/Instant.ts";
import { WeekFields } from "../time/temporal/WeekFields.ts";
import { Arrays } from "./Arrays.ts";
import { BuddhistCalendar } from "./buddhist-calendar.ts";
import {
  AM_PM,
  COMPUTED,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  DST_OFFSET,
  ERA,
  FIELD_COUNT,
  FIELD_NAMES,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  ZONE_OFFSET,
} from "./calendar-fields.ts";
import { calendarTypeOf, firstYearName, hasOwnEras, ownEraNames } from "./calendar-types.ts";
import { Collections } from "./Collections.ts";
import { dateNames, SHORT_NAMES } from "./date-names.ts";
import { JavaDate } from "./Date.ts";
import type { DateParts } from "./format-dates.ts";
import { GregorianCalendar } from "./GregorianCalendar.ts";
import { HashMap } from "./HashMap.ts";
import { HashSet } from "./HashSet.ts";
import { JapaneseCalendar } from "./japanese-calendar.ts";
import { formatLocale, Locale } from "./Locale.ts";
import type { JavaMap } from "./Map.ts";
import { Objects } from "./Objects.ts";
import type { JavaSet } from "./Set.ts";
import { TimeZone } from "./TimeZone.ts";

const STANDALONE = 0x8000;

export abstract class Calendar extends JavaObject implements Comparable<Calendar> {
  static readonly ERA: int = 0;
  static readonly YEAR: int = 1;
  static readonly MONTH: int = 2;
  static readonly WEEK_OF_YEAR: int = 3;
  static readonly WEEK_OF_MONTH: int = 4;
  static readonly DAY_OF_MONTH: int = 5;
  static readonly DAY_OF_YEAR: int = 6;
  static readonly DAY_OF_WEEK: int = 7;
  static readonly DAY_OF_WEEK_IN_MONTH: int = 8;
  static readonly AM_PM: int = 9;
  static readonly HOUR: int = 10;
  static readonly HOUR_OF_DAY: int = 11;
  static readonly MINUTE: int = 12;
  static readonly SECOND: int = 13;
  static readonly MILLISECOND: int = 14;
  static readonly ZONE_OFFSET: int = 15;
  static readonly DST_OFFSET: int = 16;
  static readonly FIELD_COUNT: int = 17;
  static readonly DATE: int = 5;
  static readonly SUNDAY: int = 1;
  static readonly MONDAY: int = 2;
  static readonly TUESDAY: int = 3;
  static readonly WEDNESDAY: int = 4;
  static readonly THURSDAY: int = 5;
  static readonly FRIDAY: int = 6;
  static readonly SATURDAY: int = 7;
  static readonly JANUARY: int = 0;
  static readonly FEBRUARY: int = 1;
  static readonly MARCH: int = 2;
  static readonly APRIL: int = 3;
  static readonly MAY: int = 4;
  static readonly JUNE: int = 5;
  static readonly JULY: int = 6;
  static readonly AUGUST: int = 7;
  static readonly SEPTEMBER: int = 8;
  static readonly OCTOBER: int = 9;
  static readonly NOVEMBER: int = 10;
  static readonly DECEMBER: int = 11;
  static readonly UNDECIMBER: int = 12;
  static readonly AM: int = 0;
  static readonly PM: int = 1;
  static readonly ALL_STYLES: int = 0;
  static readonly SHORT: int = 1;
  static readonly LONG: int = 2;
  static readonly SHORT_FORMAT: int = 1;
  static readonly LONG_FORMAT: int = 2;
  static readonly NARROW_FORMAT: int = 4;
  static readonly SHORT_STANDALONE: int = 0x8001;
  static readonly LONG_STANDALONE: int = 0x8002;
  static readonly NARROW_STANDALONE: int = 0x8004;

  fields: Int32Array = new Int32Array(FIELD_COUNT);
  _isSet: boolean[] = newBooleanArray(FIELD_COUNT);
  time: long = 0n;
  isTimeSet = false;
  areFieldsSet = false;
  $areAllFieldsSet = false;
  $stamps: int[] = Array<int>(FIELD_COUNT).fill(0);
  $zone: TimeZone;
  private $lastStamp = COMPUTED;
  private $isLenient = true;
  private $firstDayOfWeek: int;
  private $minimalDays: int;

  constructor(zone: TimeZone = TimeZone.getDefault(), locale: Locale = formatLocale()) {
    super();
    this.$zone = nonNull(zone);
    const week = WeekFields.of(locale);
    this.$firstDayOfWeek = (week.getFirstDayOfWeek().getValue() % 7) + 1;
    this.$minimalDays = week.getMinimalDaysInFirstWeek();
  }

  static getInstance(zoneOrLocale?: TimeZone | Locale): Calendar;
  static getInstance(zone: TimeZone, locale: Locale): Calendar;
  static getInstance(first?: TimeZone | Locale, second?: Locale): Calendar {
    const locale = first instanceof Locale ? first : second === undefined ? formatLocale() : second;
    const zone = first === undefined || first instanceof Locale ? TimeZone.getDefault() : first;
    return calendarOfType(calendarTypeOf(locale), zone, locale);
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  static getAvailableCalendarTypes(): JavaSet<string> {
    return Collections.unmodifiableSet(new HashSet(Arrays.asList("gregory", "buddhist", "japanese")));
  }

  abstract computeTime(): void;
  abstract computeFields(): void;
  abstract add(field: int, amount: int): void;
  abstract roll_int_boolean(field: int, up: boolean): void;
  abstract getMinimum(field: int): int;
  abstract getMaximum(field: int): int;
  abstract getGreatestMinimum(field: int): int;
  abstract getLeastMaximum(field: int): int;

  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }

  setTime(date: JavaDate): void {
    this.setTimeInMillis(Objects.requireNonNull(date, "date must not be null").getTime());
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTimeInMillis());
  }

  getTimeInMillis(): long {
    if (!this.isTimeSet) this.$updateTime();
    return this.time;
  }

  setTimeInMillis(millis: long): void {
    this.time = millis;
    this.isTimeSet = true;
    this.areFieldsSet = false;
    this.complete();
  }

  get(field: int): int {
    this.complete();
    return intAt(this.fields, field);
  }

  internalGet(field: int): int {
    return intAt(this.fields, field);
  }

  set(field: int, value: int): void {
    if (this.areFieldsSet && !this.$areAllFieldsSet) this.computeFields();
    setIntAt(this.fields, field, value);
    this.isTimeSet = this.areFieldsSet = false;
    this._isSet[field] = true;
    this.$stamps[field] = ++this.$lastStamp;
  }

  set_int_int_int(year: int, month: int, date: int): void {
    this.set(YEAR, year);
    this.set(MONTH, month);
    this.set(DAY_OF_MONTH, date);
  }

  set_int_int_int_int_int(year: int, month: int, date: int, hourOfDay: int, minute: int): void {
    this.set_int_int_int(year, month, date);
    this.set(HOUR_OF_DAY, hourOfDay);
    this.set(MINUTE, minute);
  }

  set_int_int_int_int_int_int(year: int, month: int, date: int, hourOfDay: int, minute: int, second: int): void {
    this.set_int_int_int_int_int(year, month, date, hourOfDay, minute);
    this.set(SECOND, second);
  }

  clear(field?: int): void {
    if (field === undefined) {
      for (let each = 0; each < FIELD_COUNT; each++) this.clear(each);
      return;
    }
    this.$stamps[field] = setIntAt(this.fields, field, 0);
    this._isSet[field] = this.isTimeSet = this.areFieldsSet = this.$areAllFieldsSet = false;
  }

  isSet(field: int): boolean {
    return at(this.$stamps, field) !== 0;
  }

  complete(): void {
    if (!this.isTimeSet) this.$updateTime();
    if (this.areFieldsSet && this.$areAllFieldsSet) return;
    this.computeFields();
    this.areFieldsSet = this.$areAllFieldsSet = true;
  }

  getDisplayName(field: int, style: int, locale: Locale): string | null {
    if (style === Calendar.ALL_STYLES) throw new IllegalArgumentException();
    const type = this.getCalendarType();
    const names = displayNames(type, field, style, locale);
    if (field === YEAR && (style & ~STANDALONE) === Calendar.LONG && type === "japanese")
      return this.get(YEAR) === 1 && this.get(ERA) > 0 ? firstYearName(type, locale) : null;
    return names && (names[this.get(field)] ?? null);
  }

  getDisplayNames(field: int, style: int, locale: Locale): JavaMap<string, Integer> | null {
    const isAll = style === Calendar.ALL_STYLES;
    const styles = isAll ? [1, STANDALONE | 1, 2, STANDALONE | 2, 4, STANDALONE | 4] : [style];
    const type = this.getCalendarType();
    const values = new HashMap<string, Integer>();
    for (const each of styles) {
      let names = displayNames(type, field, each, locale);
      if (names === null) return null;
      // Narrow names that repeat cannot be keys; the root locale's may serve instead.
      if (!isAll && new Set(names).size < names.length) names = displayNames(type, field, each, Locale.ROOT) ?? names;
      if (new Set(names).size < names.length) continue;
      for (const [value, name] of names.entries()) if (name !== "") values.put(name, Integer.valueOf(value));
    }
    return values.isEmpty() ? null : values;
  }

  getCalendarType(): string {
    return this.getClass().getName();
  }

  before(when: unknown): boolean {
    return when instanceof Calendar && this.compareTo(when) < 0;
  }

  after(when: unknown): boolean {
    return when instanceof Calendar && this.compareTo(when) > 0;
  }

  compareTo(other: Calendar): int {
    return Long.compare(this.$lenientMillis(), other.$lenientMillis());
  }

  roll_int_int(field: int, amount: int): void {
    for (let left = Math.abs(amount); left > 0; left--) this.roll_int_boolean(field, amount > 0);
  }

  setTimeZone(zone: TimeZone): void {
    this.$zone = zone;
    this.areFieldsSet = this.$areAllFieldsSet = false;
  }

  getTimeZone(): TimeZone {
    return this.$zone;
  }

  setLenient(lenient: boolean): void {
    this.$isLenient = lenient;
  }

  isLenient(): boolean {
    return this.$isLenient;
  }

  setFirstDayOfWeek(value: int): void {
    this.$firstDayOfWeek = value;
    this.$renumberWeeks();
  }

  getFirstDayOfWeek(): int {
    return this.$firstDayOfWeek;
  }

  setMinimalDaysInFirstWeek(value: int): void {
    this.$minimalDays = value;
    this.$renumberWeeks();
  }

  getMinimalDaysInFirstWeek(): int {
    return this.$minimalDays;
  }

  isWeekDateSupported(): boolean {
    return false;
  }

  getWeekYear(): int {
    throw new UnsupportedOperationException();
  }

  setWeekDate(_weekYear: int, _weekOfYear: int, _dayOfWeek: int): void {
    throw new UnsupportedOperationException();
  }

  getWeeksInWeekYear(): int {
    throw new UnsupportedOperationException();
  }

  getActualMinimum(field: int): int {
    return this.$lastValidValue(field, this.getGreatestMinimum(field), this.getMinimum(field));
  }

  getActualMaximum(field: int): int {
    return this.$lastValidValue(field, this.getLeastMaximum(field), this.getMaximum(field));
  }

  clone(): unknown {
    const copy = cloneObject<Calendar>(this);
    copy.fields = this.fields.slice();
    copy._isSet = cloneArray(this._isSet);
    copy.$stamps = [...this.$stamps];
    copy.$zone = this.$zone.clone() as TimeZone;
    return copy;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Calendar &&
      this.compareTo(other) === 0 &&
      this.$isLenient === other.$isLenient &&
      this.$firstDayOfWeek === other.$firstDayOfWeek &&
      this.$minimalDays === other.$minimalDays &&
      this.$zone.equals(other.$zone)
    );
  }

  override hashCode(): int {
    const settings = Number(this.$isLenient) | (this.$firstDayOfWeek << 1) | (this.$minimalDays << 4);
    return Long.valueOf(this.$lenientMillis()).hashCode() ^ (settings | (this.$zone.hashCode() << 7));
  }

  override toString(): string {
    const fields = FIELD_NAMES.map((name, field) => `${name}=${this.isSet(field) ? this.fields[field] : "?"}`);
    return (
      `${this.getClass().getName()}[time=${this.isTimeSet ? this.time : "?"},areFieldsSet=${this.areFieldsSet},` +
      `areAllFieldsSet=${this.$areAllFieldsSet},lenient=${this.$isLenient},zone=${stringOf(this.$zone)},` +
      `firstDayOfWeek=${this.$firstDayOfWeek},minimalDaysInFirstWeek=${this.$minimalDays},${fields.join()}]`
    );
  }

  /** What Formatter's `%t` reads. */
  $dateParts(): DateParts {
    return {
      year: () => this.get(YEAR),
      month: () => this.get(MONTH),
      dayOfMonth: () => this.get(DAY_OF_MONTH),
      dayOfYear: () => this.get(DAY_OF_YEAR),
      weekday: () => this.get(DAY_OF_WEEK),
      hour: () => this.get(HOUR_OF_DAY),
      minute: () => this.get(MINUTE),
      second: () => this.get(SECOND),
      nano: () => this.get(MILLISECOND) * 1_000_000,
      offset: () => this.get(ZONE_OFFSET) + this.get(DST_OFFSET),
      epochSecond: () => this.getTimeInMillis() / 1000n,
      epochMilli: () => this.getTimeInMillis(),
      zoneName: (tag) =>
        this.$zone.getDisplayName_boolean_int_Locale(
          this.get(DST_OFFSET) !== 0,
          TimeZone.SHORT,
          Locale.forLanguageTag(tag),
        ),
    };
  }

  private $updateTime(): void {
    this.computeTime();
    this.isTimeSet = true;
  }

  /** Comparing neither changes a calendar nor rejects its fields. */
  private $lenientMillis(): long {
    return this.isTimeSet ? this.time : this.$lenientCopy().getTimeInMillis();
  }

  $lenientCopy(): this {
    const copy = this.clone() as this;
    copy.setLenient(true);
    return copy;
  }

  private $renumberWeeks(): void {
    const stale = [WEEK_OF_MONTH, WEEK_OF_YEAR].filter((field) => this.$stamps[field] === COMPUTED);
    if (stale.length === 0) return;
    const copy = this.$lenientCopy();
    copy.clear(WEEK_OF_MONTH);
    copy.clear(WEEK_OF_YEAR);
    for (const field of stale) this.fields[field] = copy.get(field);
  }

  /** Steps from a value that is always valid towards the limit, while the field keeps what it is given. */
  private $lastValidValue(field: int, start: int, limit: int): int {
    const copy = this.$lenientCopy();
    const step = Math.sign(limit - start);
    let value = start;
    for (; value !== limit; value += step) {
      copy.set(field, value + step);
      if (copy.get(field) !== value + step) break;
    }
    return value;
  }
}
defineClass(Calendar, "java.util.Calendar", { implements: [Serializable, Cloneable, Comparable] });

/** Indexed by the field's value; null for a field without names. */
function displayNames(type: string, field: int, style: int, locale: Locale): readonly string[] | null {
  const width = [2, 1, 4].indexOf(style & ~STANDALONE);
  if (field < 0 || field >= FIELD_COUNT || width < 0) throw new IllegalArgumentException();
  const textStyle = width * 2 + Number(style >= STANDALONE);
  nonNull(locale);
  if (field === MONTH) return dateNames(locale, "month", textStyle);
  if (field === DAY_OF_WEEK) return ["", ...dateNames(locale, "weekday", textStyle)];
  if (field === AM_PM) return dateNames(locale, "amPm", textStyle);
  if (field !== ERA) return null;
  if (hasOwnEras(type)) return ownEraNames(type, locale, textStyle);
  return dateNames(locale, "era", style === Calendar.LONG ? SHORT_NAMES : textStyle);
}

export function calendarOfType(type: string, zone: TimeZone, locale: Locale): Calendar {
  if (type === "japanese") return new JapaneseCalendar(zone, locale);
  return type === "buddhist" ? new BuddhistCalendar(zone, locale) : new GregorianCalendar(zone, locale);
}
