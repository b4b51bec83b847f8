import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { Locale } from "../../util/Locale.ts";
import { displayName } from "../format/text-elements.ts";
import type { TextStyle } from "../format/TextStyle.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { ChronoUnit } from "../temporal/ChronoUnit.ts";
import { runQuery } from "../temporal/standard-query.ts";
import type { Temporal } from "../temporal/Temporal.ts";
import { getOnly, supportsOnly, TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "../temporal/TemporalAdjuster.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import type { TemporalQueryLike } from "../temporal/TemporalQuery.ts";

export interface Era extends TemporalAccessor, TemporalAdjuster {
  getValue(): int;
}
export abstract class Era extends JavaInterface {
  isSupported(field: TemporalField | null): boolean {
    return supportsOnly(ChronoField.ERA, this, field);
  }

  getLong(field: TemporalField): long {
    return getOnly(ChronoField.ERA, this.getValue(), this, field);
  }

  query<R>(query: TemporalQueryLike<R>): R {
    return runQuery(this, query, { Precision: ChronoUnit.ERAS });
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return displayName(ChronoField.ERA, this.getValue(), style, locale);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with_TemporalField_long(ChronoField.ERA, BigInt(this.getValue()));
  }
}
defineInterface(Era, "java.time.chrono.Era", { extends: [TemporalAccessor, TemporalAdjuster] });
