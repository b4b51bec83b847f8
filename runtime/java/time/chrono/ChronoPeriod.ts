import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { required } from "../failures.ts";
import { TemporalAmount } from "../temporal/TemporalAmount.ts";
import type { ChronoLocalDate } from "./ChronoLocalDate.ts";
import type { Chronology } from "./Chronology.ts";

export interface ChronoPeriod extends TemporalAmount {
  getChronology(): Chronology;
  plus(amountToAdd: TemporalAmount): ChronoPeriod;
  minus(amountToSubtract: TemporalAmount): ChronoPeriod;
  multipliedBy(scalar: int): ChronoPeriod;
  normalized(): ChronoPeriod;
}
export abstract class ChronoPeriod extends JavaInterface {
  static between(startDateInclusive: ChronoLocalDate, endDateExclusive: ChronoLocalDate): ChronoPeriod {
    return required(startDateInclusive, "startDateInclusive").until_ChronoLocalDate(
      required(endDateExclusive, "endDateExclusive"),
    );
  }

  isZero(): boolean {
    return [...this.getUnits()].every((unit) => this.get(unit) === 0n);
  }

  isNegative(): boolean {
    return [...this.getUnits()].some((unit) => this.get(unit) < 0n);
  }

  negated(): ChronoPeriod {
    return this.multipliedBy(-1);
  }
}
defineInterface(ChronoPeriod, "java.time.chrono.ChronoPeriod", { extends: [TemporalAmount] });
