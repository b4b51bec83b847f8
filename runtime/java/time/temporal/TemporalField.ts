import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { Long } from "../../lang/Long.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Locale } from "../../util/Locale.ts";
import type { JavaMap } from "../../util/Map.ts";
import { required } from "../failures.ts";
import type { ResolverStyle } from "../format/ResolverStyle.ts";
import type { Temporal } from "./Temporal.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";
import type { TemporalUnit } from "./TemporalUnit.ts";
import type { ValueRange } from "./ValueRange.ts";

export interface TemporalField extends JavaObject {
  getBaseUnit(): TemporalUnit;
  getRangeUnit(): TemporalUnit;
  range(): ValueRange;
  isDateBased(): boolean;
  isTimeBased(): boolean;
  isSupportedBy(temporal: TemporalAccessor): boolean;
  rangeRefinedBy(temporal: TemporalAccessor): ValueRange;
  getFrom(temporal: TemporalAccessor): long;
  adjustInto<R extends Temporal>(temporal: R, newValue: long): R;
}
export abstract class TemporalField extends JavaInterface {
  getDisplayName(locale: Locale): string {
    required(locale, "locale");
    return this.toString();
  }

  resolve(
    _fieldValues: JavaMap<TemporalField, Long>,
    _partialTemporal: TemporalAccessor,
    _resolverStyle: ResolverStyle,
  ): TemporalAccessor | null {
    return null;
  }
}
defineInterface(TemporalField, "java.time.temporal.TemporalField");
