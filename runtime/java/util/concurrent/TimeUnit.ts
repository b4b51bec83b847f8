import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Enum } from "../../lang/Enum.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { wait$ } from "../../lang/Object.ts";
import { Thread } from "../../lang/Thread.ts";
import type { Duration } from "../../time/Duration.ts";
import { ChronoUnit } from "../../time/temporal/ChronoUnit.ts";

const LONG_MAX = 2n ** 63n - 1n;
const LONG_MIN = -(2n ** 63n);

export class TimeUnit extends Enum<TimeUnit> {
  static readonly NANOSECONDS: TimeUnit = new TimeUnit("NANOSECONDS", 0, 1n);
  static readonly MICROSECONDS: TimeUnit = new TimeUnit("MICROSECONDS", 1, 1_000n);
  static readonly MILLISECONDS: TimeUnit = new TimeUnit("MILLISECONDS", 2, 1_000_000n);
  static readonly SECONDS: TimeUnit = new TimeUnit("SECONDS", 3, 1_000_000_000n);
  static readonly MINUTES: TimeUnit = new TimeUnit("MINUTES", 4, 60_000_000_000n);
  static readonly HOURS: TimeUnit = new TimeUnit("HOURS", 5, 3_600_000_000_000n);
  static readonly DAYS: TimeUnit = new TimeUnit("DAYS", 6, 86_400_000_000_000n);
  private readonly $nanos: long;

  private constructor(name: string, ordinal: int, nanos: long) {
    super(name, ordinal);
    this.$nanos = nanos;
  }

  static values(): TimeUnit[] {
    const { NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS } = TimeUnit;
    return arrayOf<TimeUnit>(TimeUnit, [NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS]);
  }

  static override valueOf(name: string): TimeUnit {
    return enumValueOf(TimeUnit, name);
  }

  static of(unit: ChronoUnit): TimeUnit {
    const match = TimeUnit.values().find((candidate) => candidate.$nanos === BigInt(unit.$nanos));
    if (match === undefined) throw new IllegalArgumentException(`No TimeUnit equivalent for ${unit.toString()}`);
    return match;
  }

  toChronoUnit(): ChronoUnit {
    return ChronoUnit.values().find((unit) => BigInt(unit.$nanos) === this.$nanos)!;
  }

  convert_Duration(duration: Duration): long {
    return this.$fromNanos(duration.getSeconds() * 1_000_000_000n + BigInt(duration.getNano()));
  }

  convert(duration: long, unit: TimeUnit): long {
    return this.$fromNanos(duration * unit.$nanos);
  }

  toNanos(duration: long): long {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  toMicros(duration: long): long {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  toMillis(duration: long): long {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  toSeconds(duration: long): long {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  toMinutes(duration: long): long {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  toHours(duration: long): long {
    return TimeUnit.HOURS.convert(duration, this);
  }

  toDays(duration: long): long {
    return TimeUnit.DAYS.convert(duration, this);
  }

  sleep(timeout: long): void {
    blocking(this.sleep$(timeout));
  }

  *sleep$(timeout: long): Steps<void> {
    if (timeout > 0n) yield* Thread.sleep$(...this.$millisAndNanos(timeout));
  }

  timedWait(lock: unknown, timeout: long): void {
    blocking(this.timedWait$(lock, timeout));
  }

  *timedWait$(lock: unknown, timeout: long): Steps<void> {
    if (timeout > 0n) yield* wait$(lock, ...this.$millisAndNanos(timeout));
  }

  timedJoin(thread: Thread, timeout: long): void {
    blocking(this.timedJoin$(thread, timeout));
  }

  *timedJoin$(thread: Thread, timeout: long): Steps<void> {
    if (timeout > 0n) yield* thread.join$(...this.$millisAndNanos(timeout));
  }

  private $millisAndNanos(duration: long): [long, int] {
    return [this.toMillis(duration), Number((duration * this.$nanos) % 1_000_000n)];
  }

  /** Truncates, and saturates where the result is too large. */
  private $fromNanos(nanos: bigint): long {
    const amount = nanos / this.$nanos;
    return amount > LONG_MAX ? LONG_MAX : amount < LONG_MIN ? LONG_MIN : amount;
  }
}
defineClass(TimeUnit, "java.util.concurrent.TimeUnit");
