import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import type { int } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Enum } from "../../lang/Enum.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { DayOfWeek } from "../DayOfWeek.ts";
import { constantsOf } from "../enum-constants.ts";
import { required } from "../failures.ts";
import { isLeapYear } from "../iso-calendar.ts";
import { LocalDate } from "../LocalDate.ts";
import type { LocalDateTime } from "../LocalDateTime.ts";
import { LocalTime } from "../LocalTime.ts";
import type { Month } from "../Month.ts";
import { TemporalAdjusters } from "../temporal/TemporalAdjusters.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ZoneOffsetTransition } from "./ZoneOffsetTransition.ts";

export class ZoneOffsetTransitionRuleTimeDefinition extends Enum<ZoneOffsetTransitionRuleTimeDefinition> {
  static readonly UTC: TimeDefinition = new ZoneOffsetTransitionRuleTimeDefinition("UTC", 0);
  static readonly WALL: TimeDefinition = new ZoneOffsetTransitionRuleTimeDefinition("WALL", 1);
  static readonly STANDARD: TimeDefinition = new ZoneOffsetTransitionRuleTimeDefinition("STANDARD", 2);

  static values(): ZoneOffsetTransitionRuleTimeDefinition[] {
    return constantsOf(ZoneOffsetTransitionRuleTimeDefinition);
  }

  static override valueOf(name: string): ZoneOffsetTransitionRuleTimeDefinition {
    return enumValueOf(ZoneOffsetTransitionRuleTimeDefinition, name);
  }

  createDateTime(dateTime: LocalDateTime, standardOffset: ZoneOffset, wallOffset: ZoneOffset): LocalDateTime {
    const clock = [ZoneOffset.UTC, wallOffset, standardOffset][this.$ordinal];
    return dateTime.plusSeconds(BigInt(wallOffset.getTotalSeconds() - clock.getTotalSeconds()));
  }
}
defineClass(ZoneOffsetTransitionRuleTimeDefinition, "java.time.zone.ZoneOffsetTransitionRule$TimeDefinition");

type TimeDefinition = ZoneOffsetTransitionRuleTimeDefinition;

interface Rule {
  readonly month: Month;
  readonly day: int;
  readonly weekday: DayOfWeek | null;
  readonly time: LocalTime;
  readonly endOfDay: boolean;
  readonly definition: TimeDefinition;
  readonly standard: ZoneOffset;
  readonly before: ZoneOffset;
  readonly after: ZoneOffset;
}

export class ZoneOffsetTransitionRule extends JavaObject {
  private readonly rule: Rule;

  private constructor(rule: Rule) {
    super();
    this.rule = rule;
  }

  static of(
    month: Month,
    day: int,
    weekday: DayOfWeek | null,
    time: LocalTime,
    endOfDay: boolean,
    definition: ZoneOffsetTransitionRuleTimeDefinition,
    standard: ZoneOffset,
    before: ZoneOffset,
    after: ZoneOffset,
  ): ZoneOffsetTransitionRule {
    const named = {
      month,
      time,
      timeDefinition: definition,
      standardOffset: standard,
      offsetBefore: before,
      offsetAfter: after,
    };
    for (const [name, value] of Object.entries(named)) required(value, name);
    if (day < -28 || day > 31 || day === 0) {
      throw new IllegalArgumentException("Day of month indicator must be between -28 and 31 inclusive excluding zero");
    }
    if (endOfDay && !time.equals(LocalTime.MIDNIGHT)) {
      throw new IllegalArgumentException("Time must be midnight when end of day flag is true");
    }
    if (time.getNano() !== 0) throw new IllegalArgumentException("Time's nano-of-second must be zero");
    return new ZoneOffsetTransitionRule({ month, day, weekday, time, endOfDay, definition, standard, before, after });
  }

  getMonth(): Month {
    return this.rule.month;
  }

  getDayOfMonthIndicator(): int {
    return this.rule.day;
  }

  getDayOfWeek(): DayOfWeek | null {
    return this.rule.weekday;
  }

  getLocalTime(): LocalTime {
    return this.rule.time;
  }

  isMidnightEndOfDay(): boolean {
    return this.rule.endOfDay;
  }

  getTimeDefinition(): ZoneOffsetTransitionRuleTimeDefinition {
    return this.rule.definition;
  }

  getStandardOffset(): ZoneOffset {
    return this.rule.standard;
  }

  getOffsetBefore(): ZoneOffset {
    return this.rule.before;
  }

  getOffsetAfter(): ZoneOffset {
    return this.rule.after;
  }

  createTransition(year: int): ZoneOffsetTransition {
    const { month, day, weekday, time, endOfDay, definition, standard, before, after } = this.rule;
    let date = LocalDate.of(year, month, day < 0 ? month.length(isLeapYear(year)) + 1 + day : day);
    if (weekday !== null)
      date = date.with(day < 0 ? TemporalAdjusters.previousOrSame(weekday) : TemporalAdjusters.nextOrSame(weekday));
    const dateTime = date.$plusDays(endOfDay ? 1 : 0).atTime(time);
    return ZoneOffsetTransition.of(definition.createDateTime(dateTime, standard, before), before, after);
  }

  override equals(other: unknown): boolean {
    return other instanceof ZoneOffsetTransitionRule && this.toString() === other.toString();
  }

  override hashCode(): int {
    const { month, day, weekday, time, endOfDay, definition, standard, before, after } = this.rule;
    const when =
      ((time.toSecondOfDay() + Number(endOfDay)) << 15) +
      (month.ordinal() << 11) +
      ((day + 32) << 5) +
      ((weekday?.ordinal() ?? 7) << 2) +
      definition.ordinal();
    return when ^ standard.hashCode() ^ before.hashCode() ^ after.hashCode();
  }

  override toString(): string {
    const { time, endOfDay, definition, standard, before, after } = this.rule;
    const change = `${before.compareTo(after) > 0 ? "Gap" : "Overlap"} ${before.getId()} to ${after.getId()}`;
    const moment = `${dayText(this.rule)} at ${endOfDay ? "24:00" : time.toString()} ${definition.name()}`;
    return `TransitionRule[${change}, ${moment}, standard offset ${standard.getId()}]`;
  }
}
defineClass(ZoneOffsetTransitionRule, "java.time.zone.ZoneOffsetTransitionRule", { implements: [Serializable] });

function dayText({ month, day, weekday }: Rule): string {
  if (weekday === null) return `${month.name()} ${day}`;
  if (day > 0) return `${weekday.name()} on or after ${month.name()} ${day}`;
  return `${weekday.name()} on or before last day${day === -1 ? "" : ` minus ${-day - 1}`} of ${month.name()}`;
}
