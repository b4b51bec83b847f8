import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Instant } from "../time/Instant.ts";
import { regionIds } from "../time/zone/region-ids.ts";
import type { ZoneRules } from "../time/zone/ZoneRules.ts";
import { ZoneId } from "../time/ZoneId.ts";
import { ZoneOffset } from "../time/ZoneOffset.ts";
import { MILLIS_PER_DAY, padded } from "./calendar-days.ts";
import type { JavaDate } from "./Date.ts";
import { type Offsets, standardMillis, TimeZone } from "./TimeZone.ts";

/** Before 1900 a TimeZone has today's standard offset, where java.time has the local mean time. */
const START_OF_HISTORY = -2_208_988_800_000n;
/** By 2100 every zone follows its last rules. */
const SETTLED = 4_102_444_800_000n;
const HALF_YEAR = 15_768_000_000n;

const found = new Map<string, ZoneInfo>();

/** A zone of the tz database, or one such as `GMT+5:30`. */
export function findTimeZone(id: string): TimeZone | undefined {
  let zone = found.get(id);
  if (zone === undefined) {
    const regionId = ZoneId.SHORT_IDS.get(id) ?? id;
    if (!regionIds().has(regionId)) return customTimeZone(id);
    found.set(id, (zone = new ZoneInfo(id, ZoneId.of(regionId).getRules())));
  }
  return zone.clone() as TimeZone;
}

function customTimeZone(id: string): TimeZone | undefined {
  const match = /^GMT([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?|(\d\d))?$/.exec(id);
  if (match === null) return undefined;
  const [hours, minutes, seconds] = [match[2], match[3] ?? match[5], match[4]].map((digits) => Number(digits ?? 0));
  if (hours > 23 || minutes > 59 || seconds > 59) return undefined;
  const text = [hours, minutes, ...(seconds === 0 ? [] : [seconds])].map((part) => padded(part, 2)).join(":");
  const zone = new ZoneInfo(`GMT${match[1]}${text}`, ZoneOffset.UTC.getRules());
  zone.setRawOffset((((hours * 60 + minutes) * 60 + seconds) * (match[1] === "-" ? -1000 : 1000)) | 0);
  return zone;
}

export class ZoneInfo extends later(() => TimeZone) {
  private readonly rules: ZoneRules;
  private readonly standardOffset: int;
  private readonly savings: int;
  /** What `setRawOffset` has added to every offset. */
  private shift: int = 0;

  constructor(id: string, rules: ZoneRules) {
    super();
    this.setID(id);
    this.rules = rules;
    const [january, july] = [SETTLED, SETTLED + HALF_YEAR].map((millis) => this.offsetsByRules(millis));
    this.standardOffset = january[0];
    this.savings = Math.max(january[1], july[1]);
  }

  override $offsetsAt(millis: long): Offsets {
    if (millis < START_OF_HISTORY || this.rules.isFixedOffset()) return [this.getRawOffset(), 0];
    return this.offsetsByRules(millis);
  }

  /** A skipped time has the offsets from before the change, and a repeated one those from after it. */
  override $offsetsAtWall(wall: long): Offsets {
    const afterwards = this.getOffset(wall + BigInt(MILLIS_PER_DAY));
    const offsets = this.$offsetsAt(wall - BigInt(afterwards));
    return offsets[0] + offsets[1] === afterwards
      ? offsets
      : this.$offsetsAt(wall - BigInt(Math.max(afterwards, offsets[0] + offsets[1])));
  }

  override getOffset(date: long): int {
    const [rawOffset, saving] = this.$offsetsAt(date);
    return rawOffset + saving;
  }

  getOffset_int_int_int_int_int_int(era: int, year: int, month: int, day: int, dayOfWeek: int, millis: int): int {
    return this.getOffset(standardMillis(era, year, month, day, dayOfWeek, millis) - BigInt(this.standardOffset));
  }

  getRawOffset(): int {
    return this.standardOffset + this.shift;
  }

  setRawOffset(offsetMillis: int): void {
    this.shift = offsetMillis - this.standardOffset;
  }

  override getDSTSavings(): int {
    return this.savings;
  }

  useDaylightTime(): boolean {
    return this.savings !== 0;
  }

  inDaylightTime(date: JavaDate): boolean {
    return this.$offsetsAt(date.getTime())[1] !== 0;
  }

  override hasSameRules(other: TimeZone | null): boolean {
    if (other === null || this.getRawOffset() !== other.getRawOffset()) return false;
    if (!(other instanceof ZoneInfo)) return this.rules.isFixedOffset() && !other.useDaylightTime();
    return (this.rules.isFixedOffset() && other.rules.isFixedOffset()) || this.rules.equals(other.rules);
  }

  override equals(other: unknown): boolean {
    return other instanceof ZoneInfo && this.getID() === other.getID() && this.hasSameRules(other);
  }

  override hashCode(): int {
    return this.getRawOffset();
  }

  override toString(): string {
    const history = this.rules.isFixedOffset() ? ",transitions=0,lastRule=null" : "";
    const offsets = `offset=${this.getRawOffset()},dstSavings=${this.savings},useDaylight=${this.useDaylightTime()}`;
    return `${this.getClass().getName()}[id="${this.getID()}",${offsets}${history}]`;
  }

  private offsetsByRules(millis: long): Offsets {
    const instant = Instant.ofEpochMilli(millis);
    const standard = this.rules.getStandardOffset(instant).getTotalSeconds() * 1000;
    return [standard + this.shift, this.rules.getOffset(instant).getTotalSeconds() * 1000 - standard];
  }
}
defineClass(ZoneInfo, "sun.util.calendar.ZoneInfo");
