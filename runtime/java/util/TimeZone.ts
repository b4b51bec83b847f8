import { arrayOf } from "../../core/arrays.ts";
import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import { DateTimeException } from "../time/DateTimeException.ts";
import { regionIds } from "../time/zone/region-ids.ts";
import { ZoneId } from "../time/ZoneId.ts";
import { ZoneOffset } from "../time/ZoneOffset.ts";
import {
  dateOf,
  DEFAULT_CUTOVER_DAY,
  hybridDayOf,
  joinMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  offsetText,
} from "./calendar-days.ts";
import { JavaDate } from "./Date.ts";
import { defaultZone } from "./default-zone.ts";
import { type DateParts, datePartsAt } from "./format-dates.ts";
import { LocaleCategory } from "./locale-enums.ts";
import { Locale } from "./Locale.ts";
import { lazyStream, type Stream } from "./stream/Stream.ts";
import { findTimeZone, ZoneInfo } from "./zone-info.ts";
import { DAYLIGHT_NAME, STANDARD_NAME, zoneName } from "./zone-names.ts";

/** In milliseconds: the standard offset, and what daylight time adds to it. */
export type Offsets = readonly [rawOffset: int, saving: int];

export abstract class TimeZone extends JavaObject {
  static readonly SHORT: int = 0;
  static readonly LONG: int = 1;

  private $id: string | null = null;

  static getTimeZone(id: string): TimeZone {
    return findTimeZone(nonNull(id)) ?? new ZoneInfo("GMT", ZoneOffset.UTC.getRules());
  }

  static getTimeZone_ZoneId(zone: ZoneId): TimeZone {
    const id = zone.getId();
    return TimeZone.getTimeZone(id === "Z" ? "UTC" : id.replace(/^(?:UTC?)?(?=[+-])/, "GMT"));
  }

  static getAvailableIDs(rawOffset?: int): string[] {
    const ids = [...new Set([...regionIds(), ...ZoneId.SHORT_IDS.keySet()])].sort();
    return arrayOf(
      JavaString,
      ids.filter((id) => rawOffset === undefined || TimeZone.getTimeZone(id).getRawOffset() === rawOffset),
    );
  }

  static availableIDs(rawOffset?: int): Stream<string> {
    return lazyStream(TimeZone.getAvailableIDs(rawOffset));
  }

  static getDefault(): TimeZone {
    return defaultTimeZone().clone() as TimeZone;
  }

  static setDefault(zone: TimeZone | null): void {
    defaultZone.current = zone?.clone() as TimeZone | undefined;
    ZoneId.$setDefault(zone === null ? undefined : zoneIdOf(zone));
  }

  abstract getOffset_int_int_int_int_int_int(
    era: int,
    year: int,
    month: int,
    day: int,
    dayOfWeek: int,
    millis: int,
  ): int;
  abstract setRawOffset(offsetMillis: int): void;
  abstract getRawOffset(): int;
  abstract useDaylightTime(): boolean;
  abstract inDaylightTime(date: JavaDate): boolean;

  getOffset(date: long): int {
    return this.getRawOffset() + (this.inDaylightTime(new JavaDate(date)) ? this.getDSTSavings() : 0);
  }

  getID(): string {
    return this.$id as string;
  }

  setID(id: string): void {
    this.$id = nonNull(id);
  }

  getDisplayName(locale?: Locale): string;
  getDisplayName(daylight: boolean, style: int): string;
  getDisplayName(first: Locale | boolean = false, style: int = TimeZone.LONG): string {
    if (typeof first !== "boolean") return this.getDisplayName_boolean_int_Locale(false, style, first);
    return this.getDisplayName_boolean_int_Locale(first, style, Locale.getDefault(LocaleCategory.DISPLAY));
  }

  getDisplayName_boolean_int_Locale(daylight: boolean, style: int, locale: Locale): string {
    if (style !== TimeZone.SHORT && style !== TimeZone.LONG)
      throw new IllegalArgumentException(`Illegal style: ${style}`);
    const name = zoneName(
      this.getID(),
      daylight ? DAYLIGHT_NAME : STANDARD_NAME,
      style === TimeZone.SHORT,
      nonNull(locale),
    );
    if (name !== undefined) return name;
    if (/^GMT[+-]\d\d:/.test(this.getID())) return this.getID();
    return `GMT${offsetText(this.getRawOffset() + (daylight ? this.getDSTSavings() : 0), ":")}`;
  }

  getDSTSavings(): int {
    return this.useDaylightTime() ? MILLIS_PER_HOUR : 0;
  }

  observesDaylightTime(): boolean {
    return this.useDaylightTime() || this.inDaylightTime(new JavaDate());
  }

  toZoneId(): ZoneId {
    return ZoneId.of(this.getID(), ZoneId.SHORT_IDS);
  }

  hasSameRules(other: TimeZone | null): boolean {
    return (
      other !== null &&
      this.getRawOffset() === other.getRawOffset() &&
      this.useDaylightTime() === other.useDaylightTime()
    );
  }

  clone(): unknown {
    return cloneObject(this);
  }

  $offsetsAt(millis: long): Offsets {
    return [this.getRawOffset(), this.getOffset(millis) - this.getRawOffset()];
  }

  /** The offsets for a local time. One that is skipped is read as daylight time, and one repeated as standard. */
  $offsetsAtWall(wall: long): Offsets {
    return this.$offsetsAt(wall - BigInt(this.getRawOffset()));
  }

  $datePartsAt(millis: long): DateParts {
    const [rawOffset, saving] = this.$offsetsAt(millis);
    return datePartsAt(millis, rawOffset + saving, (tag) =>
      this.getDisplayName_boolean_int_Locale(saving !== 0, TimeZone.SHORT, Locale.forLanguageTag(tag)),
    );
  }
}
defineClass(TimeZone, "java.util.TimeZone", { implements: [Serializable, Cloneable] });

/** The default zone itself, where `getDefault` gives a copy. */
export function defaultTimeZone(): TimeZone {
  return (defaultZone.current ??= TimeZone.getTimeZone_ZoneId(ZoneId.systemDefault())) as TimeZone;
}

/** A zone with an ID of its own is known to java.time by its offset. */
function zoneIdOf(zone: TimeZone): ZoneId {
  try {
    return zone.toZoneId();
  } catch (thrown) {
    if (!(thrown instanceof DateTimeException)) throw thrown;
    return ZoneOffset.ofTotalSeconds(((zone.getRawOffset() / 1000) % 64_800) | 0);
  }
}

/** The arguments of the six-argument `getOffset` as a local time. */
export function standardMillis(era: int, year: int, month: int, day: int, dayOfWeek: int, millis: int): long {
  const signedYear = era === 0 ? 1 - year : year;
  const epochDay = hybridDayOf(DEFAULT_CUTOVER_DAY, signedYear, month, day);
  const date = dateOf(epochDay, DEFAULT_CUTOVER_DAY);
  const isValid =
    (era === 0 || era === 1) && date.month === month && date.dayOfMonth === day && dayOfWeek >= 1 && dayOfWeek <= 7;
  if (!isValid || millis < 0 || millis >= MILLIS_PER_DAY) throw new IllegalArgumentException();
  return joinMillis(epochDay, millis);
}
