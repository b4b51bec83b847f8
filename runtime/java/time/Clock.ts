import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { floorQuotient } from "../lang/exact-math.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { Duration } from "./Duration.ts";
import { required } from "./failures.ts";
import { Instant } from "./Instant.ts";
import { InstantSource } from "./InstantSource.ts";
import { longHash } from "./longs.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

let utc: Clock | undefined;

export abstract class Clock extends JavaObject implements InstantSource {
  static systemUTC(): Clock {
    return (utc ??= systemClock(ZoneOffset.UTC));
  }

  static systemDefaultZone(): Clock {
    return systemClock(ZoneId.systemDefault());
  }

  static system(zone: ZoneId): Clock {
    return required(zone, "zone") === ZoneOffset.UTC ? Clock.systemUTC() : systemClock(zone);
  }

  static tickMillis(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMillis(1n));
  }

  static tickSeconds(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofSeconds(1n));
  }

  static tickMinutes(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMinutes(1n));
  }

  static tick(baseClock: Clock, tickDuration: Duration): Clock {
    required(baseClock, "baseClock");
    if (required(tickDuration, "tickDuration").isNegative())
      throw new IllegalArgumentException("Tick duration must not be negative");
    const tick = tickDuration.toNanos();
    if (tick % 1_000_000n !== 0n && 1_000_000_000n % tick !== 0n)
      throw new IllegalArgumentException("Invalid tick duration");
    if (tick <= 1n) return baseClock;
    return new BuiltInClock("TickClock", [baseClock, tickDuration], baseClock.hashCode() ^ longHash(tick), {
      getZone: () => baseClock.getZone(),
      withZone: (zone) => Clock.tick(baseClock.withZone(zone), tickDuration),
      instant: () => {
        const instant = baseClock.instant();
        const nanos = instant.getEpochSecond() * 1_000_000_000n + BigInt(instant.getNano());
        return instant.minusNanos(nanos - floorQuotient(nanos, tick) * tick);
      },
    });
  }

  static fixed(fixedInstant: Instant, zone: ZoneId): Clock {
    const hash = required(fixedInstant, "fixedInstant").hashCode() ^ required(zone, "zone").hashCode();
    return new BuiltInClock("FixedClock", [fixedInstant, zone], hash, {
      getZone: () => zone,
      withZone: (other) => Clock.fixed(fixedInstant, other),
      instant: () => fixedInstant,
    });
  }

  static offset(baseClock: Clock, offsetDuration: Duration): Clock {
    required(baseClock, "baseClock");
    if (required(offsetDuration, "offsetDuration").isZero()) return baseClock;
    return new BuiltInClock(
      "OffsetClock",
      [baseClock, offsetDuration],
      baseClock.hashCode() ^ offsetDuration.hashCode(),
      {
        getZone: () => baseClock.getZone(),
        withZone: (zone) => Clock.offset(baseClock.withZone(zone), offsetDuration),
        instant: () => baseClock.instant().plus(offsetDuration),
      },
    );
  }

  abstract getZone(): ZoneId;
  abstract withZone(zone: ZoneId): Clock;
  abstract instant(): Instant;

  millis(): long {
    return this.instant().toEpochMilli();
  }
}
defineClass(Clock, "java.time.Clock", { implements: [later(() => InstantSource)] });

type Workings = Pick<Clock, "getZone" | "withZone" | "instant">;

/** A clock of the JDK, which is a value: it prints and compares as its kind and the parts that it was made from. */
class BuiltInClock extends Clock {
  private readonly kind: string;
  private readonly parts: readonly JavaObject[];
  private readonly hash: int;
  private readonly workings: Workings;

  constructor(kind: string, parts: readonly JavaObject[], hash: int, workings: Workings) {
    super();
    this.kind = kind;
    this.parts = parts;
    this.hash = hash;
    this.workings = workings;
  }

  getZone(): ZoneId {
    return this.workings.getZone();
  }

  withZone(zone: ZoneId): Clock {
    return zone.equals(this.getZone()) ? this : this.workings.withZone(zone);
  }

  instant(): Instant {
    return this.workings.instant();
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof BuiltInClock &&
      this.kind === other.kind &&
      this.parts.every((part, i) => part.equals(other.parts[i]))
    );
  }

  override hashCode(): int {
    return this.hash;
  }

  override toString(): string {
    return `${this.kind}[${this.parts.map((part) => part.toString()).join(",")}]`;
  }
}
defineClass(BuiltInClock, "java.time.Clock$BuiltInClock", { implements: [Serializable] });

function systemClock(zone: ZoneId): Clock {
  return new BuiltInClock("SystemClock", [zone], (zone.hashCode() + 1) | 0, {
    getZone: () => zone,
    withZone: systemClock,
    instant: () => Instant.now(),
  });
}

export function sourceClock(source: InstantSource, zone: ZoneId): Clock {
  return new BuiltInClock("SourceClock", [source, zone], source.hashCode() ^ zone.hashCode(), {
    getZone: () => zone,
    withZone: (other) => sourceClock(source, other),
    instant: () => source.instant(),
  });
}
