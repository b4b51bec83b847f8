import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { long } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { Clock, sourceClock } from "./Clock.ts";
import type { Duration } from "./Duration.ts";
import { required } from "./failures.ts";
import { Instant } from "./Instant.ts";
import type { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

export type InstantSourceLike = InstantSource | (() => Instant);

export interface InstantSource extends JavaObject {
  instant(): Instant;
}
export abstract class InstantSource extends JavaInterface {
  static lambda(instant: InstantSourceLike): InstantSource {
    return typeof instant === "function" ? lambda(InstantSource, "instant", instant) : instant;
  }

  static system(): InstantSource {
    return (system ??= new SystemInstantSource());
  }

  static tick(baseSource: InstantSourceLike, tickDuration: Duration): InstantSource {
    return Clock.tick(InstantSource.lambda(required(baseSource, "baseSource")).withZone(ZoneOffset.UTC), tickDuration);
  }

  static fixed(fixedInstant: Instant): InstantSource {
    return Clock.fixed(fixedInstant, ZoneOffset.UTC);
  }

  static offset(baseSource: InstantSourceLike, offsetDuration: Duration): InstantSource {
    return Clock.offset(
      InstantSource.lambda(required(baseSource, "baseSource")).withZone(ZoneOffset.UTC),
      offsetDuration,
    );
  }

  millis(): long {
    return this.instant().toEpochMilli();
  }

  withZone(zone: ZoneId): Clock {
    return sourceClock(this, required(zone, "zone"));
  }
}
defineInterface(InstantSource, "java.time.InstantSource");

let system: InstantSource | undefined;

interface SystemInstantSource extends InstantSource {}
class SystemInstantSource extends JavaObject {
  instant(): Instant {
    return Instant.now();
  }

  withZone(zone: ZoneId): Clock {
    return Clock.system(zone);
  }

  override toString(): string {
    return "SystemInstantSource";
  }
}
defineClass(SystemInstantSource, "java.time.Clock$SystemInstantSource", { implements: [InstantSource] });
