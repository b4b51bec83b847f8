import { at } from "../../core/array-access.ts";
import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import type { ZonedDateTime } from "../time/ZonedDateTime.ts";
import {
  dateOf,
  dayOf,
  DEFAULT_CUTOVER_DAY,
  joinMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  modulo,
  splitMillis,
  weekdayOf,
  weekdayOnOrAfter,
  yearOfEra,
} from "./calendar-days.ts";
import {
  AM_PM,
  COMPUTED,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  decidingDayField,
  DST_OFFSET,
  ERA,
  FIELD_COUNT,
  FIELD_NAMES,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  usesHourOfDay,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  ZONE_OFFSET,
} from "./calendar-fields.ts";
import { Calendar } from "./Calendar.ts";
import { JavaDate, millisOfInstant } from "./Date.ts";
import { Locale } from "./Locale.ts";
import { type Offsets, TimeZone } from "./TimeZone.ts";

const MINIMUMS = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46_800_000, 0];
const LEAST_MAXIMUMS = [1, 292_269_054, 11, 52, 4, 28, 365, 7, 4, 1, 11, 23, 59, 59, 999, 50_400_000, 1_200_000];
const MAXIMUMS = [1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50_400_000, 7_200_000];
/** Of `HOUR`, `HOUR_OF_DAY`, `MINUTE`, `SECOND` and `MILLISECOND`. */
const UNIT_MILLIS = [3_600_000n, 3_600_000n, 60_000n, 1000n, 1n];
const CONSTRUCTOR_FIELDS = [YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND];

export class GregorianCalendar extends later(() => Calendar) {
  static readonly BC: int = 0;
  static readonly AD: int = 1;

  private $cutover: long = -12_219_292_800_000n;
  private $cutoverDay = DEFAULT_CUTOVER_DAY;
  /** The local day of the fields that were last computed. */
  private $day = 0;

  constructor(zoneOrLocale?: TimeZone | Locale);
  constructor(zone: TimeZone, locale: Locale);
  constructor(year: int, month: int, dayOfMonth: int, hourOfDay?: int, minute?: int, second?: int);
  constructor(...args: (TimeZone | Locale | int | undefined)[]) {
    super(
      args.map(nonNull).find((arg) => arg instanceof TimeZone),
      args.find((arg) => arg instanceof Locale),
    );
    if (args.length < 3) {
      this.setTimeInMillis(BigInt(Date.now()));
      return;
    }
    const hour = Number(args[3] ?? 0);
    for (const [i, field] of CONSTRUCTOR_FIELDS.entries()) this.set(field, Number(args[i] ?? 0));
    const isAfternoon = hour >= 12 && hour < 24;
    this.fields[AM_PM] = Number(isAfternoon);
    this.fields[HOUR] = isAfternoon ? hour - 12 : hour;
    this.$markComputed(AM_PM);
    this.$markComputed(HOUR);
  }

  static from(dateTime: ZonedDateTime): GregorianCalendar {
    const calendar = new GregorianCalendar(TimeZone.getTimeZone_ZoneId(dateTime.getZone()));
    calendar.$useIsoRules();
    calendar.setTimeInMillis(millisOfInstant(dateTime.toInstant()));
    return calendar;
  }

  toZonedDateTime(): ZonedDateTime {
    return this.toInstant().atZone(this.getTimeZone().toZoneId());
  }

  $useIsoRules(): void {
    this.setGregorianChange(new JavaDate(Long.MIN_VALUE));
    this.setFirstDayOfWeek(Calendar.MONDAY);
    this.setMinimalDaysInFirstWeek(4);
  }

  setGregorianChange(date: JavaDate): void {
    if (date.getTime() === this.$cutover) return;
    this.complete();
    this.$cutover = date.getTime();
    this.$cutoverDay = splitMillis(this.$cutover, 0)[0] + Number(this.$cutover === Long.MAX_VALUE);
  }

  getGregorianChange(): JavaDate {
    return new JavaDate(this.$cutover);
  }

  isLeapYear(year: int): boolean {
    const isGregorian = dayOf(true, year, 2, 0) >= this.$cutoverDay;
    return year % 4 === 0 && (!isGregorian || year % 100 !== 0 || year % 400 === 0);
  }

  override getCalendarType(): string {
    return "gregory";
  }

  override equals(other: unknown): boolean {
    return other instanceof GregorianCalendar && super.equals(other) && this.$cutover === other.$cutover;
  }

  override hashCode(): int {
    return super.hashCode() ^ (this.$cutoverDay + 719_163);
  }

  add(field: int, amount: int): void {
    if (!this.$prepareChange(field, amount)) return;
    const { fields } = this;
    if (field === ERA) this.set(ERA, Math.min(Math.max((fields[ERA] + amount) | 0, 0), 1));
    else if (field === YEAR) this.$moveToMonth(this.$year() + amount, fields[MONTH]);
    else if (field === MONTH) this.$moveToMonth(this.$year(), fields[MONTH] + amount);
    else if (field >= HOUR) this.$shift(BigInt(amount) * UNIT_MILLIS[field - HOUR]);
    else if (field === AM_PM) this.$addWallMillis(BigInt(amount) * 43_200_000n);
    else this.$addWallMillis(joinMillis(field >= DAY_OF_MONTH && field <= DAY_OF_WEEK ? amount : amount * 7, 0));
  }

  roll_int_boolean(field: int, up: boolean): void {
    this.roll_int_int(field, up ? 1 : -1);
  }

  override roll_int_int(field: int, amount: int): void {
    if (!this.$prepareChange(field, amount)) return;
    const { fields, $day: day } = this;
    const rolled = (value: number, min: number, max: number): number =>
      min + modulo(value - min + amount, max - min + 1);
    const [first, last] = this.$period(field);
    switch (field) {
      case HOUR:
      case HOUR_OF_DAY:
        return this.$rollHour(field, amount);
      case MONTH:
        this.set(MONTH, rolled(fields[MONTH], 0, 11));
        return this.$pinDayOfMonth();
      case DAY_OF_MONTH:
        return this.set(DAY_OF_MONTH, dateOf(rolled(day, first, last), this.$cutoverDay).dayOfMonth);
      case DAY_OF_YEAR:
        if (this.$isCutoverYear()) return this.$setMonthAndDay(rolled(day, first, last));
        return this.set(DAY_OF_YEAR, rolled(day, first, last) - first + 1);
      case DAY_OF_WEEK: {
        if (fields[WEEK_OF_YEAR] > 1 && fields[WEEK_OF_YEAR] < 52 && !this.$isCutoverYear()) {
          this.set(WEEK_OF_YEAR, fields[WEEK_OF_YEAR]);
          return this.set(DAY_OF_WEEK, rolled(fields[DAY_OF_WEEK], 1, 7));
        }
        if (amount % 7 === 0) return;
        const start = weekdayOnOrAfter(day - 6, this.getFirstDayOfWeek());
        const date = dateOf(rolled(day, start, start + 6), this.$cutoverDay);
        this.set(ERA, Number(date.year > 0));
        return this.set_int_int_int(yearOfEra(date.year), date.month, date.dayOfMonth);
      }
      case DAY_OF_WEEK_IN_MONTH: {
        const ordinal = rolled(fields[field], 1, this.getActualMaximum(field));
        if (this.$isCutoverYear())
          return this.set(DAY_OF_MONTH, dateOf(day + 7 * (ordinal - fields[field]), this.$cutoverDay).dayOfMonth);
        this.set(DAY_OF_WEEK, fields[DAY_OF_WEEK]);
        return this.set(field, ordinal);
      }
      case WEEK_OF_MONTH: {
        const week = rolled(fields[field], 1, this.getActualMaximum(field));
        const target = Math.min(Math.max(day + 7 * (week - fields[field]), first), last);
        return this.set(DAY_OF_MONTH, dateOf(target, this.$cutoverDay).dayOfMonth);
      }
      case WEEK_OF_YEAR:
        return this.$rollWeekOfYear(amount, first, last);
      default:
        return this.set(field, rolled(fields[field], MINIMUMS[field], MAXIMUMS[field]));
    }
  }

  getMinimum(field: int): int {
    return at(MINIMUMS, field);
  }

  getMaximum(field: int): int {
    return at(MAXIMUMS, field);
  }

  getGreatestMinimum(field: int): int {
    return field === DAY_OF_MONTH ? this.$atCutover().getActualMinimum(field) : at(MINIMUMS, field);
  }

  getLeastMaximum(field: int): int {
    const usual = at(LEAST_MAXIMUMS, field);
    if (field <= YEAR || field >= AM_PM) return usual;
    return Math.min(usual, this.$atCutover().getActualMaximum(field), this.$atCutover(-1n).getActualMaximum(field));
  }

  override getActualMinimum(field: int): int {
    if (field !== DAY_OF_MONTH) return this.getMinimum(field);
    return dateOf(this.$normalized().$period(field)[0], this.$cutoverDay).dayOfMonth;
  }

  override getActualMaximum(field: int): int {
    if (field <= ERA || field === DAY_OF_WEEK || field >= AM_PM) return this.getMaximum(field);
    const calendar = this.$normalized();
    const [first, last] = calendar.$period(field);
    switch (field) {
      case MONTH:
        return Calendar.DECEMBER;
      case DAY_OF_MONTH:
        return dateOf(last, this.$cutoverDay).dayOfMonth;
      case DAY_OF_YEAR:
        return last - first + 1;
      // The JVM counts the weeks of a year BC in the year AD of the same number.
      case WEEK_OF_MONTH: {
        if (calendar.$isCutoverYear())
          return this.$weekNumber(first, weekdayOnOrAfter(last - 6, weekdayOf(calendar.$day)));
        const [year, month] = [calendar.fields[YEAR], calendar.fields[MONTH]];
        const isGregorian = calendar.$day >= this.$cutoverDay;
        return this.$weekNumber(dayOf(isGregorian, year, month, 1), dayOf(isGregorian, year, month + 1, 0));
      }
      case WEEK_OF_YEAR: {
        if (calendar.$isCutoverYear() && this.fields[YEAR] !== calendar.fields[YEAR])
          throw new UnsupportedOperationException(
            "javats cannot count the weeks of fields that overflow into the year of the Gregorian change",
          );
        if (calendar.$year() > 0) return this.$weeksIn(calendar.$year());
        const start = dayOf(calendar.$day >= this.$cutoverDay, calendar.fields[YEAR], 0, 1);
        return this.$weekNumber(start, this.$firstWeekStart(start + last - first + 1) - 1);
      }
      case DAY_OF_WEEK_IN_MONTH:
        return Math.floor((last - weekdayOnOrAfter(first, weekdayOf(calendar.$day))) / 7) + 1;
      default:
        return this.$lastYear(calendar);
    }
  }

  override isWeekDateSupported(): boolean {
    return true;
  }

  override getWeekYear(): int {
    this.complete();
    const [year, day] = [this.$year(), this.$day];
    if (year > 0 || this.fields[MONTH] === 0) return this.$weekYearOf(day, year);
    // In a year BC, the JVM takes the next year to begin on the weekday that its mirror image AD does.
    const mirror = this.$startOf(-year, 0);
    return year + Number(day - this.$startOf(year + 1, 0) >= this.$firstWeekStart(mirror) - mirror);
  }

  override getWeeksInWeekYear(): int {
    return this.$weeksIn(this.$normalized().getWeekYear());
  }

  override setWeekDate(weekYear: int, weekOfYear: int, dayOfWeek: int): void {
    if (dayOfWeek < 1 || dayOfWeek > 7) throw new IllegalArgumentException(`invalid dayOfWeek: ${dayOfWeek}`);
    // The JVM reads the week year in the calendar's present era.
    const year = this.$normalized().fields[ERA] === GregorianCalendar.BC ? 1 - weekYear : weekYear;
    const weekStart = this.$firstWeekStart(this.$startOf(year, 0)) + 7 * (weekOfYear - 1);
    const day = weekdayOnOrAfter(weekStart, dayOfWeek);
    if (!this.isLenient()) {
      const reached = this.$lenientCopy();
      reached.setTimeZone(TimeZone.getTimeZone("GMT"));
      reached.setTimeInMillis(joinMillis(day, 0));
      if (reached.getWeekYear() !== weekYear || reached.fields[WEEK_OF_YEAR] !== weekOfYear)
        throw new IllegalArgumentException();
    }
    const date = dateOf(day, this.$cutoverDay);
    this.set(ERA, Number(date.year > 0));
    this.set_int_int_int(yearOfEra(date.year), date.month, date.dayOfMonth);
    this.complete();
  }

  computeFields(): void {
    // A `set` that follows `computeTime` finds the values there already.
    if (!this.areFieldsSet || this.$areAllFieldsSet) this.$fillFields(...this.$zone.$offsetsAt(this.time));
    for (let field = 0; field < FIELD_COUNT; field++) this.$markComputed(field);
    this.areFieldsSet = this.$areAllFieldsSet = true;
  }

  computeTime(): void {
    const { fields, $stamps: stamps } = this;
    // Copying a typed array is slow.
    const given = stamps.map((_, field) => fields[field]);
    const checked = this.isLenient() ? [] : [...fields.keys()].filter((field) => stamps[field] > COMPUTED);
    for (const field of checked)
      if (given[field] < this.getMinimum(field) || given[field] > this.getMaximum(field))
        throw new IllegalArgumentException(FIELD_NAMES[field]);
    if (this.isSet(ERA) && fields[ERA] !== 0 && fields[ERA] !== 1) throw new IllegalArgumentException("Invalid era");

    const hour = usesHourOfDay(stamps) ? fields[HOUR_OF_DAY] : fields[HOUR] + 12 * fields[AM_PM];
    const millis = ((hour * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000 + fields[MILLISECOND];
    const wall = joinMillis(this.$resolveDay(Math.floor(millis / MILLIS_PER_DAY)), modulo(millis, MILLIS_PER_DAY));
    const withGiven = (offsets: Offsets): Offsets => [
      stamps[ZONE_OFFSET] > COMPUTED ? given[ZONE_OFFSET] : offsets[0],
      stamps[DST_OFFSET] > COMPUTED ? given[DST_OFFSET] : offsets[1],
    ];
    const [raw, saving] = withGiven(this.$zone.$offsetsAtWall(wall));
    this.time = BigInt.asIntN(64, wall - BigInt(raw + saving));
    this.$fillFields(...withGiven(this.$zone.$offsetsAt(this.time)));

    const changed = checked.find((field) => fields[field] !== given[field]);
    if (changed !== undefined) {
      const message = `${FIELD_NAMES[changed]}: ${given[changed]} -> ${fields[changed]}`;
      fields.set(given);
      throw new IllegalArgumentException(message);
    }
    for (let field = 0; field < FIELD_COUNT; field++) if (stamps[field] !== 0) this.$markComputed(field);
    this.areFieldsSet = true;
    this.$areAllFieldsSet = !stamps.includes(0);
  }

  private $markComputed(field: int): void {
    this.$stamps[field] = COMPUTED;
    this._isSet[field] = true;
  }

  private $fillFields(rawOffset: int, saving: int): void {
    const [day, millis] = splitMillis(this.time, rawOffset + saving);
    const { year, month, dayOfMonth } = dateOf(day, this.$cutoverDay);
    const monthStart = this.$startOf(year, month);
    const hour = Math.floor(millis / MILLIS_PER_HOUR);
    const { fields } = this;
    this.$day = day;
    fields[ERA] = Number(year > 0);
    fields[YEAR] = yearOfEra(year);
    fields[MONTH] = month;
    fields[WEEK_OF_YEAR] = this.$weekNumber(this.$startOf(this.$weekYearOf(day, year), 0), day);
    fields[WEEK_OF_MONTH] = this.$weekNumber(monthStart, day);
    fields[DAY_OF_MONTH] = dayOfMonth;
    fields[DAY_OF_YEAR] = day - this.$startOf(year, 0) + 1;
    fields[DAY_OF_WEEK] = weekdayOf(day);
    fields[DAY_OF_WEEK_IN_MONTH] = (day - monthStart) / 7 + 1;
    fields[AM_PM] = hour / 12;
    fields[HOUR] = hour % 12;
    fields[HOUR_OF_DAY] = hour;
    fields[MINUTE] = (millis / 60_000) % 60;
    fields[SECOND] = (millis / 1000) % 60;
    fields[MILLISECOND] = millis % 1000;
    fields[ZONE_OFFSET] = rawOffset;
    fields[DST_OFFSET] = saving;
  }

  /** The day that the fields name, `extraDays` on. */
  private $resolveDay(extraDays: number): number {
    const field = decidingDayField(this.$stamps);
    const year = this.$year();
    const month = isYearWide(field) ? 0 : this.fields[MONTH];
    const value = this.isSet(field) ? this.fields[field] : 1;
    const weekday = this.isSet(DAY_OF_WEEK) ? this.fields[DAY_OF_WEEK] : this.getFirstDayOfWeek();
    const [julian, gregorian] = [false, true].map((isGregorian) => {
      const start = dayOf(isGregorian, year, month, 1);
      if (field === DAY_OF_YEAR || field === DAY_OF_MONTH) return start + value - 1 + extraDays;
      let from = this.$firstWeekStart(start);
      if (field === DAY_OF_WEEK_IN_MONTH) from = value < 0 ? dayOf(isGregorian, year, month + 1, 8) : start;
      return weekdayOnOrAfter(from, weekday) + 7 * (value - 1) + extraDays;
    });
    // A Julian year stays Julian, however far its fields overflow.
    if (dayOf(true, year + 1, 0, 1) <= this.$cutoverDay) return julian;
    if (isYearWide(field) && this.$isCutoverYear()) return julian;
    if (gregorian >= this.$cutoverDay) return gregorian;
    if (julian >= this.$cutoverDay && !this.isLenient())
      throw new IllegalArgumentException("the specified date doesn't exist");
    return julian;
  }

  /** Counts 1 BC as 0. */
  private $year(): number {
    const year = this.isSet(YEAR) ? this.fields[YEAR] : 1970;
    return this.isSet(ERA) && this.fields[ERA] === GregorianCalendar.BC ? 1 - year : year;
  }

  private $startOf(year: number, month: number): number {
    const gregorian = dayOf(true, year, month, 1);
    return gregorian >= this.$cutoverDay ? gregorian : Math.min(dayOf(false, year, month, 1), this.$cutoverDay);
  }

  /** The first and last day of the current month or year, whichever `field` counts in. */
  private $period(field: int): [first: number, last: number] {
    const { year, month } = dateOf(this.$day, this.$cutoverDay);
    const [from, to] = isYearWide(field) ? [0, 12] : [month, month + 1];
    return [this.$startOf(year, from), this.$startOf(year, to) - 1];
  }

  private $firstWeekStart(periodStart: number): number {
    const start = weekdayOnOrAfter(periodStart, this.getFirstDayOfWeek());
    return start - periodStart >= this.getMinimalDaysInFirstWeek() ? start - 7 : start;
  }

  private $weekNumber(periodStart: number, day: number): int {
    return Math.floor((day - this.$firstWeekStart(periodStart)) / 7) + 1;
  }

  private $weekYearOf(day: number, year: number): int {
    if (day < this.$firstWeekStart(this.$startOf(year, 0))) return year - 1;
    return day < this.$firstWeekStart(this.$startOf(year + 1, 0)) ? year : year + 1;
  }

  private $weeksIn(year: number): int {
    return this.$weekNumber(this.$startOf(year, 0), this.$firstWeekStart(this.$startOf(year + 1, 0)) - 1);
  }

  private $isCutoverYear(): boolean {
    return this.$year() === dateOf(this.$cutoverDay, this.$cutoverDay).year;
  }

  private $normalized(): GregorianCalendar {
    if (this.isTimeSet && this.areFieldsSet && this.$areAllFieldsSet) return this;
    const copy = this.$lenientCopy();
    copy.complete();
    return copy;
  }

  private $atCutover(shift: long = 0n): GregorianCalendar {
    const copy = this.$lenientCopy();
    copy.setTimeInMillis(this.$cutover + shift);
    return copy;
  }

  /** The furthest year of the era in which a `long` still reaches the time of year of `now`. */
  private $lastYear(now: GregorianCalendar): int {
    const isAd = now.fields[ERA] === GregorianCalendar.AD;
    const limit = this.$lenientCopy();
    limit.setTimeInMillis(isAd ? Long.MAX_VALUE : Long.MIN_VALUE);
    const [own, last] = [now, limit].map(
      (calendar) => calendar.time - BigInt(calendar.$period(DAY_OF_YEAR)[0]) * BigInt(MILLIS_PER_DAY),
    );
    return limit.fields[YEAR] - Number(isAd ? own > last : own < last);
  }

  private $prepareChange(field: int, amount: int): boolean {
    if (amount === 0) return false;
    if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
    this.complete();
    return true;
  }

  private $moveToMonth(year: number, month: number): void {
    const target = year + Math.floor(month / 12);
    if (target !== this.$year()) this.set(YEAR, yearOfEra(target));
    if (Number(target > 0) !== this.fields[ERA]) this.set(ERA, Number(target > 0));
    if (month !== this.fields[MONTH]) this.set(MONTH, modulo(month, 12));
    this.$pinDayOfMonth();
  }

  private $setMonthAndDay(day: number): void {
    const { month, dayOfMonth } = dateOf(day, this.$cutoverDay);
    this.set(MONTH, month);
    this.set(DAY_OF_MONTH, dayOfMonth);
  }

  /** In the cutover's year, the JVM lets the day overflow into the next month. */
  private $pinDayOfMonth(): void {
    if (this.$isCutoverYear()) return;
    const length = dateOf(this.$startOf(this.$year(), this.fields[MONTH] + 1) - 1, this.$cutoverDay).dayOfMonth;
    if (this.fields[DAY_OF_MONTH] > length) this.set(DAY_OF_MONTH, length);
  }

  private $shift(millis: long): void {
    this.setTimeInMillis(BigInt.asIntN(64, this.time + millis));
  }

  /** Keeps the time of day across a change of offset, unless that would leave the day. */
  private $addWallMillis(millis: long): void {
    const offset = (): int => this.fields[ZONE_OFFSET] + this.fields[DST_OFFSET];
    const before = offset();
    const [day] = splitMillis(this.time + millis, before);
    this.$shift(millis);
    const change = BigInt(before - offset());
    if (change === 0n) return;
    this.$shift(change);
    if (this.$day !== day) this.$shift(-change);
  }

  private $rollHour(field: int, amount: int): void {
    const [hour, count] = [this.fields[field], MAXIMUMS[field] + 1];
    if (amount % count === 0) return;
    const rolledBy = (hours: number): GregorianCalendar => {
      const copy = this.$lenientCopy();
      copy.set(field, modulo(hour + hours, count));
      return copy;
    };
    let target = rolledBy(amount);
    // An hour that the clocks skip may lead back to the start.
    if (target.get(field) === hour) target = rolledBy(amount + Math.sign(amount));
    this.setTimeInMillis(target.getTimeInMillis());
  }

  /** Rolls among the weeks whose day of this name lies in the calendar year. */
  private $rollWeekOfYear(amount: int, first: number, last: number): void {
    const { fields, $day: day } = this;
    const [year, weekYear, weekday] = [this.$year(), this.getWeekYear(), fields[DAY_OF_WEEK]];
    let [from, min, max] = [fields[WEEK_OF_YEAR], 1, this.getActualMaximum(WEEK_OF_YEAR)];
    const week = this.$weekNumber(first, day);
    if ((year <= 0 || this.$isCutoverYear()) && (weekYear !== year || week !== from))
      throw new UnsupportedOperationException(
        "javats cannot roll WEEK_OF_YEAR from a week of another year in a year BC or the year of the Gregorian change",
      );
    if (weekYear !== year) from = amount < 0 ? 1 : weekYear > year ? max : 1 + max - from;
    else if (week + amount <= min || week + amount >= max) {
      if (day - 7 * (week - min) < first) min++;
      if (day + 7 * (max - week) > last) max--;
    }
    let target = min + modulo(from - min + amount, max - min + 1);
    if (this.$isCutoverYear()) {
      this.set(DAY_OF_WEEK, weekday);
      return this.$setMonthAndDay(day + 7 * (target - week));
    }
    // The JVM judges the first week by the Gregorian year of this number, even in a Julian year.
    const start = dayOf(true, fields[YEAR], 0, 1);
    if (amount > 0 && target === 1 && weekdayOnOrAfter(this.$firstWeekStart(start), weekday) < start) target++;
    this.set(WEEK_OF_YEAR, target);
  }
}
defineClass(GregorianCalendar, "java.util.GregorianCalendar");

function isYearWide(field: int): boolean {
  return field === DAY_OF_YEAR || field === WEEK_OF_YEAR;
}
