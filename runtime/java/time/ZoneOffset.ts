import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { required, unobtainable } from "./failures.ts";
import { clockText } from "./iso-text.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { runQuery } from "./temporal/standard-query.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import { getOnly, supportsOnly, TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import type { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import type { TemporalQueryLike } from "./temporal/TemporalQuery.ts";
import { ZoneRules } from "./zone/ZoneRules.ts";
import { ZoneId } from "./ZoneId.ts";

const MAX_SECONDS = 18 * 3600;
const quarterHours = new Map<int, ZoneOffset>();

export interface ZoneOffset extends TemporalAccessor {}
export class ZoneOffset extends later(() => ZoneId) implements TemporalAdjuster, Comparable<ZoneOffset> {
  private readonly totalSeconds: int;
  private readonly id: string;
  private rules: ZoneRules | undefined;

  private constructor(totalSeconds: int) {
    super();
    this.totalSeconds = totalSeconds;
    this.id = totalSeconds === 0 ? "Z" : (totalSeconds < 0 ? "-" : "+") + clockText(Math.abs(totalSeconds), false);
  }

  static get UTC(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(0);
  }

  static get MIN(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(-MAX_SECONDS);
  }

  static get MAX(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(MAX_SECONDS);
  }

  static override of(offsetId: string): ZoneOffset {
    if (required(offsetId, "offsetId") === "Z") return ZoneOffset.UTC;
    const id = offsetId.length === 2 ? `${offsetId[0]}0${offsetId[1]}` : offsetId;
    const invalid = (reason: string): DateTimeException =>
      new DateTimeException(`Invalid ID for ZoneOffset, ${reason}: ${id}`);
    if (![3, 5, 6, 7, 9].includes(id.length)) throw invalid("invalid format");
    const stride = id.length % 3 === 0 ? 3 : 2;
    const parts = [0, 0, 0];
    for (let i = 0, start = 1; start < id.length; i++, start += stride) {
      if (stride === 3 && i > 0 && id[start - 1] !== ":") throw invalid("colon not found when expected");
      const digits = id.slice(start, start + 2);
      if (!/^\d\d$/.test(digits)) throw invalid("non numeric characters found");
      parts[i] = id[0] === "-" ? 0 - Number(digits) : Number(digits);
    }
    if (id[0] !== "+" && id[0] !== "-") throw invalid("plus/minus not found when expected");
    return ZoneOffset.ofHoursMinutesSeconds(parts[0], parts[1], parts[2]);
  }

  static ofHours(hours: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, 0, 0);
  }

  static ofHoursMinutes(hours: int, minutes: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, minutes, 0);
  }

  static ofHoursMinutesSeconds(hours: int, minutes: int, seconds: int): ZoneOffset {
    checkPart("hours", hours, 18);
    if (hours * minutes < 0 || hours * seconds < 0) {
      const sign = hours > 0 ? "positive" : "negative";
      throw new DateTimeException(`Zone offset minutes and seconds must be ${sign} because hours is ${sign}`);
    }
    if (minutes * seconds < 0) throw new DateTimeException("Zone offset minutes and seconds must have the same sign");
    checkPart("minutes", minutes, 59);
    checkPart("seconds", seconds, 59);
    return ZoneOffset.ofTotalSeconds(hours * 3600 + minutes * 60 + seconds);
  }

  static ofTotalSeconds(totalSeconds: int): ZoneOffset {
    let offset = quarterHours.get(totalSeconds);
    if (offset !== undefined) return offset;
    if (Math.abs(totalSeconds) > MAX_SECONDS)
      throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
    offset = new ZoneOffset(totalSeconds | 0);
    if (totalSeconds % 900 === 0) quarterHours.set(totalSeconds, offset);
    return offset;
  }

  static override from(temporal: TemporalAccessor): ZoneOffset {
    const offset: ZoneOffset | null = required(temporal, "temporal").query(TemporalQueries.offset());
    if (offset === null) throw unobtainable("ZoneOffset", temporal);
    return offset;
  }

  getTotalSeconds(): int {
    return this.totalSeconds;
  }

  getId(): string {
    return this.id;
  }

  getRules(): ZoneRules {
    return (this.rules ??= ZoneRules.of(this));
  }

  isSupported(field: TemporalField | null): boolean {
    return supportsOnly(ChronoField.OFFSET_SECONDS, this, field);
  }

  getLong(field: TemporalField): long {
    return getOnly(ChronoField.OFFSET_SECONDS, this.totalSeconds, this, field);
  }

  query<R>(query: TemporalQueryLike<R>): R {
    return runQuery(this, query, { ZoneOffset: this });
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with_TemporalField_long(ChronoField.OFFSET_SECONDS, BigInt(this.totalSeconds));
  }

  compareTo(other: ZoneOffset): int {
    return other.totalSeconds - this.totalSeconds;
  }

  override equals(other: unknown): boolean {
    return other instanceof ZoneOffset && this.totalSeconds === other.totalSeconds;
  }

  override hashCode(): int {
    return this.totalSeconds;
  }
}
defineClass(ZoneOffset, "java.time.ZoneOffset", {
  implements: [TemporalAccessor, TemporalAdjuster, Comparable, Serializable],
});

function checkPart(name: string, value: int, limit: int): void {
  if (Math.abs(value) <= limit) return;
  throw new DateTimeException(
    `Zone offset ${name} not in valid range: value ${value} is not in the range -${limit} to ${limit}`,
  );
}
