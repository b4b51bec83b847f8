import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Chronology } from "../chrono/Chronology.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalTime } from "../LocalTime.ts";
import type { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ChronoField } from "./ChronoField.ts";
import { type QueryKind, StandardQuery } from "./standard-query.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";
import type { TemporalQuery } from "./TemporalQuery.ts";
import type { TemporalUnit } from "./TemporalUnit.ts";

const queries: Partial<Record<QueryKind, unknown>> = {};

function shared<R>(kind: QueryKind, derive?: (temporal: TemporalAccessor) => R | null): TemporalQuery<R> {
  return (queries[kind] ??= new StandardQuery(kind, derive)) as TemporalQuery<R>;
}

export class TemporalQueries extends JavaObject {
  static zoneId(): TemporalQuery<ZoneId> {
    return shared("ZoneId");
  }

  static chronology(): TemporalQuery<Chronology> {
    return shared("Chronology");
  }

  static precision(): TemporalQuery<TemporalUnit> {
    return shared("Precision");
  }

  static zone(): TemporalQuery<ZoneId> {
    return shared(
      "Zone",
      (temporal) => temporal.query(TemporalQueries.zoneId()) ?? temporal.query(TemporalQueries.offset()),
    );
  }

  static offset(): TemporalQuery<ZoneOffset> {
    const field = ChronoField.OFFSET_SECONDS;
    return shared("ZoneOffset", (temporal) =>
      temporal.isSupported(field) ? ZoneOffset.ofTotalSeconds(temporal.get(field)) : null,
    );
  }

  static localDate(): TemporalQuery<LocalDate> {
    const field = ChronoField.EPOCH_DAY;
    return shared("LocalDate", (temporal) =>
      temporal.isSupported(field) ? LocalDate.ofEpochDay(temporal.getLong(field)) : null,
    );
  }

  static localTime(): TemporalQuery<LocalTime> {
    const field = ChronoField.NANO_OF_DAY;
    return shared("LocalTime", (temporal) =>
      temporal.isSupported(field) ? LocalTime.ofNanoOfDay(temporal.getLong(field)) : null,
    );
  }
}
defineClass(TemporalQueries, "java.time.temporal.TemporalQueries");
