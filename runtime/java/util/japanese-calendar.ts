import { at } from "../../core/array-access.ts";
import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { dateOf, dayOf, splitMillis, weekdayOnOrAfter, yearOfEra } from "./calendar-days.ts";
import {
  COMPUTED,
  DAY_OF_MONTH,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  decidingDayField,
  DST_OFFSET,
  ERA,
  FIELD_NAMES,
  MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  ZONE_OFFSET,
} from "./calendar-fields.ts";
import { Calendar } from "./Calendar.ts";
import { JavaDate } from "./Date.ts";
import { GregorianCalendar } from "./GregorianCalendar.ts";
import type { Locale } from "./Locale.ts";
import type { TimeZone } from "./TimeZone.ts";

type Start = readonly [year: int, month: int, dayOfMonth: int];

/** Before Meiji, which has the years of the common era; then Meiji, Taisho, Showa, Heisei and Reiwa. */
const ERA_STARTS: readonly Start[] = [
  [1, 0, 1],
  [1868, 0, 1],
  [1912, 6, 30],
  [1926, 11, 25],
  [1989, 0, 8],
  [2019, 4, 1],
];
const [SHOWA, REIWA] = [3, 5];
const MINIMUMS = [0, -292_275_055, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46_800_000, 0];
const LEAST_MAXIMUMS = [REIWA, 14, 0, 0, 4, 28, 7, 7, 4, 1, 11, 23, 59, 59, 999, 50_400_000, 1_200_000];
const MAXIMUMS = [REIWA, 292_276_976, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50_400_000, 7_200_000];

/** The proleptic Gregorian calendar, whose year begins anew with each emperor. */
export class JapaneseCalendar extends later(() => Calendar) {
  constructor(zone: TimeZone, locale: Locale) {
    super(zone, locale);
    this.setTimeInMillis(BigInt(Date.now()));
  }

  override getCalendarType(): string {
    return "japanese";
  }

  override equals(other: unknown): boolean {
    return other instanceof JapaneseCalendar && super.equals(other);
  }

  computeFields(): void {
    if (!this.areFieldsSet || this.$areAllFieldsSet) this.$takeFields(this.$gregorianNow());
    this.$stamps.fill(COMPUTED);
    this._isSet.fill(true);
    this.areFieldsSet = this.$areAllFieldsSet = true;
  }

  computeTime(): void {
    const { fields, $stamps: stamps } = this;
    const given = fields.slice();
    const checked = this.isLenient() ? [] : [...fields.keys()].filter((field) => stamps[field] > COMPUTED);
    for (const field of checked)
      if (given[field] < MINIMUMS[field] || given[field] > MAXIMUMS[field])
        throw new IllegalArgumentException(FIELD_NAMES[field]);

    const gregorian = this.$gregorianOfFields();
    this.time = gregorian.getTimeInMillis();
    this.$takeFields(gregorian);
    const changed = checked.find((field) => fields[field] !== given[field]);
    if (changed !== undefined) {
      const message = `${FIELD_NAMES[changed]}=${fields[changed]}, expected ${given[changed]}`;
      fields.set(given);
      throw new IllegalArgumentException(message);
    }
    this.$stamps = stamps.map((stamp) => stamp && COMPUTED);
    this.areFieldsSet = true;
    this.$areAllFieldsSet = !stamps.includes(0);
  }

  add(field: int, amount: int): void {
    if (amount !== 0 && field === ERA) throw unsupported("add to the era");
    this.$change((gregorian) => gregorian.add(field, amount));
  }

  roll_int_boolean(field: int, up: boolean): void {
    this.roll_int_int(field, up ? 1 : -1);
  }

  override roll_int_int(field: int, amount: int): void {
    if (amount === 0) return;
    this.complete();
    if (field === WEEK_OF_YEAR || this.$dependsOnEra(field)) throw unsupported(`roll ${FIELD_NAMES[field]} here`);
    this.$change((gregorian) => gregorian.roll_int_int(field, amount));
  }

  getMinimum(field: int): int {
    return at(MINIMUMS, field);
  }

  getMaximum(field: int): int {
    return at(MAXIMUMS, field);
  }

  getGreatestMinimum(field: int): int {
    return field === YEAR ? 1 : at(MINIMUMS, field);
  }

  getLeastMaximum(field: int): int {
    return at(LEAST_MAXIMUMS, field);
  }

  override getActualMinimum(field: int): int {
    if (field === WEEK_OF_YEAR) throw unsupported("find the first WEEK_OF_YEAR");
    return this.$gregorianForLimit(field).getActualMinimum(field);
  }

  override getActualMaximum(field: int): int {
    return field === ERA ? REIWA : this.$gregorianForLimit(field).getActualMaximum(field);
  }

  private $gregorianForLimit(field: int): GregorianCalendar {
    const copy = this.$lenientCopy();
    copy.complete();
    if (copy.$dependsOnEra(field)) throw unsupported(`find the limits of ${FIELD_NAMES[field]} here`);
    return copy.$gregorianNow();
  }

  private $dependsOnEra(field: int): boolean {
    if (field < ERA || field > DAY_OF_WEEK_IN_MONTH) return false;
    const year = commonYear(this.fields[ERA], this.fields[YEAR]);
    return field <= YEAR || year < 1 || ERA_STARTS.some(([first]) => first === year);
  }

  private $change(change: (gregorian: GregorianCalendar) => void): void {
    this.complete();
    const gregorian = this.$gregorianNow();
    change(gregorian);
    this.setTimeInMillis(gregorian.getTimeInMillis());
  }

  private $gregorian(): GregorianCalendar {
    const gregorian = new GregorianCalendar(this.$zone);
    gregorian.setGregorianChange(new JavaDate(Long.MIN_VALUE));
    gregorian.clear();
    gregorian.setFirstDayOfWeek(this.getFirstDayOfWeek());
    gregorian.setMinimalDaysInFirstWeek(this.getMinimalDaysInFirstWeek());
    return gregorian;
  }

  private $gregorianNow(): GregorianCalendar {
    const gregorian = this.$gregorian();
    gregorian.setTimeInMillis(this.time);
    return gregorian;
  }

  private $gregorianOfFields(): GregorianCalendar {
    const { fields } = this;
    const era = this.isSet(ERA) ? fields[ERA] : this.isSet(YEAR) ? REIWA : SHOWA;
    const year = this.isSet(YEAR) ? fields[YEAR] : this.isSet(ERA) ? 1 : 45;
    if (era < 0 || era > REIWA) throw unsupported(`resolve the era ${era}`);
    const gregorian = this.$gregorian();
    gregorian.fields.set(fields);
    gregorian.$stamps = [...this.$stamps];
    gregorian.set(ERA, Number(commonYear(era, year) > 0));
    gregorian.set(YEAR, yearOfEra(commonYear(era, year)));
    const deciding = decidingDayField(this.$stamps);
    const isPlainDate = deciding === DAY_OF_MONTH && this.isSet(MONTH) && this.isSet(DAY_OF_MONTH);
    if (year !== 1 || isPlainDate) return gregorian;
    if (deciding !== DAY_OF_MONTH) throw unsupported(`find a day by ${FIELD_NAMES[deciding]} in an era's first year`);
    const [, firstMonth, firstDay] = ERA_STARTS[era];
    if (this.isSet(MONTH) && fields[MONTH] === firstMonth) gregorian.set(DAY_OF_MONTH, firstDay);
    return gregorian;
  }

  private $takeFields(gregorian: GregorianCalendar): void {
    const { fields } = this;
    gregorian.complete();
    fields.set(gregorian.fields);
    const [day] = splitMillis(this.time, fields[ZONE_OFFSET] + fields[DST_OFFSET]);
    const [first, next] = yearAround(day);
    fields[ERA] = eraOf(day);
    fields[YEAR] = dateOf(day, -Infinity).year - ERA_STARTS[fields[ERA]][0] + 1;
    fields[DAY_OF_YEAR] = day - first + 1;
    fields[WEEK_OF_MONTH] = this.$weekNumber(Math.max(first, day - fields[DAY_OF_MONTH] + 1), day);
    fields[WEEK_OF_YEAR] =
      day >= this.$firstWeekStart(next)
        ? 1
        : this.$weekNumber(first, day) || this.$weekNumber(yearAround(first - 1)[0], first - 1);
  }

  private $firstWeekStart(yearStart: number): number {
    const start = weekdayOnOrAfter(yearStart, this.getFirstDayOfWeek());
    return start - yearStart >= this.getMinimalDaysInFirstWeek() ? start - 7 : start;
  }

  private $weekNumber(yearStart: number, day: number): int {
    return Math.floor((day - this.$firstWeekStart(yearStart)) / 7) + 1;
  }
}
defineClass(JapaneseCalendar, "java.util.JapaneseImperialCalendar");

function commonYear(era: int, year: int): number {
  return ERA_STARTS[era][0] + year - 1;
}

function firstDayOf(era: int): number {
  return era === 0 ? -Infinity : era > REIWA ? Infinity : dayOf(true, ...ERA_STARTS[era]);
}

function eraOf(day: number): int {
  return ERA_STARTS.findLastIndex((_, era) => firstDayOf(era) <= day);
}

/** The first day of this year and of the next, either of which may be that of an era. */
function yearAround(day: number): [first: number, next: number] {
  const [era, { year }] = [eraOf(day), dateOf(day, -Infinity)];
  return [
    Math.max(dayOf(true, year, 0, 1), firstDayOf(era)),
    Math.min(dayOf(true, year + 1, 0, 1), firstDayOf(era + 1)),
  ];
}

function unsupported(what: string): UnsupportedOperationException {
  return new UnsupportedOperationException(`javats cannot ${what} in the Japanese calendar`);
}
