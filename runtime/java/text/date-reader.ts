import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { modulo } from "../util/calendar-days.ts";
import { DAY_OF_WEEK, DST_OFFSET, WEEK_OF_YEAR, YEAR, ZONE_OFFSET } from "../util/calendar-fields.ts";
import { applyFields, putLast, WEEK_YEAR } from "../util/CalendarBuilder.ts";
import type { JavaDate } from "../util/Date.ts";
import { defaultTimeZone, TimeZone } from "../util/TimeZone.ts";
import { englishZoneNames } from "../util/zone-names.ts";
import { type DatePattern, isNumericRun, LETTER_FIELDS, type LetterRun } from "./date-pattern.ts";
import { ParsePosition } from "./ParsePosition.ts";
import type { SimpleDateFormat } from "./SimpleDateFormat.ts";

const SPACE = /\p{Zs}/u;
/** By the count of the letter X. */
const ISO_OFFSETS = ["hh", "hhmm", "hh:mm"];
const GMT_OFFSET = "hH:mm";

/** One call of `SimpleDateFormat.parse`. A method that fails leaves `index` at the error. */
export class DateReader {
  private readonly format: SimpleDateFormat;
  private readonly text: string;
  private readonly position: ParsePosition;
  private readonly values = new Map<int, int>();
  private index: int;
  /** Whether two digits gave the year in which the century starts, so that the rest of the date decides. */
  private isYearAmbiguous = false;

  constructor(format: SimpleDateFormat, text: string, position: ParsePosition) {
    this.format = format;
    this.text = text;
    this.position = position;
    this.index = position.getIndex();
  }

  read(parts: DatePattern): JavaDate | null {
    const isRead = parts.every((part, i) =>
      typeof part === "string" ? this.literal(part) : this.field(part, isNumericRun(parts[i + 1])),
    );
    const date = isRead ? this.resolve() : null;
    if (date === null) this.position.setErrorIndex(this.index);
    else this.position.setIndex(this.index);
    return date;
  }

  private resolve(): JavaDate | null {
    const { format, values } = this;
    const weekday = values.get(DAY_OF_WEEK) ?? 1;
    if (values.has(WEEK_YEAR) && format.isLenient() && (weekday < 1 || weekday > 7)) {
      values.set(WEEK_OF_YEAR, (values.get(WEEK_OF_YEAR) ?? 1) + Math.floor((weekday - 1) / 7));
      values.set(DAY_OF_WEEK, modulo(weekday, 7) + 1);
    }
    try {
      applyFields(format.calendar, values);
      const date = format.calendar.getTime();
      if (!this.isYearAmbiguous || !date.before(format.get2DigitYearStart())) return date;
      for (const [field, value] of values) if (field === YEAR || field === WEEK_YEAR) values.set(field, value + 100);
      applyFields(format.calendar, values);
      return format.calendar.getTime();
    } catch (thrown) {
      if (thrown instanceof IllegalArgumentException) return null;
      throw thrown;
    }
  }

  private literal(expected: string): boolean {
    for (const unit of expected.split("")) {
      const actual = this.text.charAt(this.index);
      if (actual !== unit && !(this.format.isLenient() && SPACE.test(actual) && SPACE.test(unit))) return false;
      this.index++;
    }
    return true;
  }

  private field(run: LetterRun, abutsNumber: boolean): boolean {
    const start = this.index;
    while (this.text[this.index] === " " || this.text[this.index] === "\t") this.index++;
    if (this.index >= this.text.length) {
      this.index = start;
      return false;
    }
    if (this.skip(this.format.$firstYearName(run) ?? "")) {
      putLast(this.values, YEAR, 1);
      return true;
    }
    if (isNumericRun(run)) return this.number(run, abutsNumber ? start + run.count : this.text.length);
    if (run.letter === "X") return this.skip("Z", true) ? this.setOffset(0) : this.offset(ISO_OFFSETS[run.count - 1]);
    if (run.letter === "z" || run.letter === "Z") return this.zone(start);
    return this.format.$namesOf(run.letter).some((names) => this.name(names, LETTER_FIELDS[run.letter], start));
  }

  private number({ letter, count }: LetterRun, end: int): boolean {
    const position = new ParsePosition(this.index);
    const number =
      end > this.text.length
        ? null
        : this.format.numberFormat.parse_String_ParsePosition(this.text.slice(0, end), position);
    if (number === null) return false;
    let value = number.intValue();
    const isTwoDigits = /^\p{Nd}{2}$/u.test(this.text.slice(this.index, position.getIndex()));
    this.index = position.getIndex();
    const top = { h: 12, k: 24 }[letter];
    if (top !== undefined && !this.format.isLenient() && (value < 1 || value > top)) return false;
    const { calendar } = this.format;
    const hasCenturies = calendar.getCalendarType() !== "japanese";
    if (letter === "M" || letter === "L") value--;
    else if (letter === "u") value = value >= 1 && value <= 7 ? (value % 7) + 1 : value;
    else if (value === top) value = 0;
    else if ("yY".includes(letter) && count <= 2 && isTwoDigits && hasCenturies) value = this.fullYear(value);
    putLast(
      this.values,
      letter !== "Y" ? LETTER_FIELDS[letter] : calendar.isWeekDateSupported() ? WEEK_YEAR : YEAR,
      value,
    );
    return true;
  }

  private fullYear(twoDigits: int): int {
    const calendar = this.format.calendar.$lenientCopy();
    calendar.setTime(this.format.get2DigitYearStart());
    const yearsOn = modulo(twoDigits - calendar.get(YEAR), 100);
    this.isYearAmbiguous = yearsOn === 0;
    return calendar.get(YEAR) + yearsOn;
  }

  /** Unlike a number, a name may not follow blanks. */
  private name(names: readonly string[], field: int, start: int): boolean {
    const first = field === DAY_OF_WEEK ? 1 : 0;
    const [longest] = names
      .slice(first)
      .filter((name) => this.isAt(name, start))
      .sort((a, b) => b.length - a.length);
    if (longest === undefined) return false;
    putLast(this.values, field, names.indexOf(longest, first));
    this.index = start + longest.length;
    return true;
  }

  private zone(start: int): boolean {
    if (this.isAt("+") || this.isAt("-")) return this.offset(ISO_OFFSETS[1]);
    const { format } = this;
    const own = format.getTimeZone().getID();
    // After blanks, a region's name such as `GMT-03:00` is read as a name.
    const isOwnName =
      this.index > start &&
      !own.startsWith("GMT") &&
      format.$symbols.$zoneRow(own).some((name) => /^GMT[+-]/.test(name) && this.isAt(name));
    if (!isOwnName && this.skip("GMT")) {
      // After blanks, the JVM misses the sign.
      return this.index === start + "GMT".length && (this.isAt("+") || this.isAt("-"))
        ? this.offset(GMT_OFFSET)
        : this.setOffset(0);
    }
    const others = format.$symbols.$zoneStrings?.map((row) => row[0]) ?? englishZoneNames().keys();
    for (const id of [own, defaultTimeZone().getID(), ...others]) {
      const names = format.$symbols.$zoneRow(id).slice(1, 5);
      const index = names.findIndex((name) => this.isAt(name));
      if (index < 0) continue;
      const zone = TimeZone.getTimeZone(id);
      format.setTimeZone(zone);
      // A name that serves all year leaves daylight time to the date.
      if (names[index] !== names[index + 2] && (index < 2 || zone.getDSTSavings() !== 0)) {
        this.values.delete(ZONE_OFFSET);
        putLast(this.values, DST_OFFSET, index < 2 ? 0 : zone.getDSTSavings());
      }
      return this.skip(names[index]);
    }
    return false;
  }

  /** `syntax` has `h` and `m` for digits, and `H` for a digit that may be missing. */
  private offset(syntax: string): boolean {
    const sign = this.text[this.index++];
    if (sign !== "+" && sign !== "-") return false;
    let [hours, minutes] = [0, 0];
    for (const symbol of syntax) {
      const unit = this.text.charAt(this.index);
      const isExpected = symbol === ":" ? unit === ":" : /\d/.test(unit);
      if (!isExpected && symbol === "H") continue;
      if (symbol === "m") minutes = minutes * 10 + Number(unit);
      else if (symbol !== ":") hours = hours * 10 + Number(unit);
      if (!isExpected || hours > 23 || minutes > 59) return false;
      this.index++;
    }
    return this.setOffset((hours * 60 + minutes) * (sign === "-" ? -60_000 : 60_000));
  }

  private setOffset(millis: int): true {
    putLast(this.values, ZONE_OFFSET, millis);
    putLast(this.values, DST_OFFSET, 0);
    return true;
  }

  private isAt(word: string, index: int = this.index): boolean {
    return word !== "" && this.text.slice(index, index + word.length).toLowerCase() === word.toLowerCase();
  }

  private skip(word: string, matchCase: boolean = false): boolean {
    const isThere = matchCase ? this.text.startsWith(word, this.index) : this.isAt(word);
    if (isThere) this.index += word.length;
    return isThere;
  }
}
