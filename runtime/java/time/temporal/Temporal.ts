import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { subtractBy } from "../longs.ts";
import { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalAdjuster, type TemporalAdjusterLike } from "./TemporalAdjuster.ts";
import type { TemporalAmount } from "./TemporalAmount.ts";
import type { TemporalField } from "./TemporalField.ts";
import type { TemporalUnit } from "./TemporalUnit.ts";

export interface Temporal extends TemporalAccessor {
  isSupported_TemporalUnit(unit: TemporalUnit): boolean;
  with_TemporalField_long(field: TemporalField, newValue: long): Temporal;
  plus_long_TemporalUnit(amountToAdd: long, unit: TemporalUnit): Temporal;
  until(endExclusive: Temporal, unit: TemporalUnit): long;
}
export abstract class Temporal extends JavaInterface {
  with(adjuster: TemporalAdjusterLike): Temporal {
    return TemporalAdjuster.lambda(adjuster).adjustInto(this);
  }

  plus(amount: TemporalAmount): Temporal {
    return amount.addTo(this);
  }

  minus(amount: TemporalAmount): Temporal {
    return amount.subtractFrom(this);
  }

  minus_long_TemporalUnit(amountToSubtract: long, unit: TemporalUnit): Temporal {
    return subtractBy<Temporal>(this, amountToSubtract, (value, amount) => value.plus_long_TemporalUnit(amount, unit));
  }
}
defineInterface(Temporal, "java.time.temporal.Temporal", { extends: [TemporalAccessor] });
