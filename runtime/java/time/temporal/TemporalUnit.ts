import { caught } from "../../../core/caught.ts";
import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import type { Duration } from "../Duration.ts";
import type { Temporal } from "./Temporal.ts";
import { UnsupportedTemporalTypeException } from "./UnsupportedTemporalTypeException.ts";

/** A temporal that can tell from the kind of any unit whether it supports it. */
interface Admitting {
  $admits?(unit: TemporalUnit): boolean;
}

export interface TemporalUnit extends JavaObject {
  getDuration(): Duration;
  isDurationEstimated(): boolean;
  isDateBased(): boolean;
  isTimeBased(): boolean;
  addTo<R extends Temporal>(temporal: R, amount: long): R;
  between(startInclusive: Temporal, endExclusive: Temporal): long;
}
export abstract class TemporalUnit extends JavaInterface {
  isSupportedBy(temporal: Temporal): boolean {
    const known = (temporal as Admitting).$admits?.(this);
    if (known !== undefined) return known;
    // One of the two directions may fail only because the value is at the end of its range.
    for (const step of [1n, -1n]) {
      try {
        temporal.plus_long_TemporalUnit(step, this);
        return true;
      } catch (failure) {
        if (failure instanceof UnsupportedTemporalTypeException) return false;
        if (!(caught(failure) instanceof RuntimeException)) throw failure;
      }
    }
    return false;
  }
}
defineInterface(TemporalUnit, "java.time.temporal.TemporalUnit");
