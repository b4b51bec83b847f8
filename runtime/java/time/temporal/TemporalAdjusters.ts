import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { JavaObject } from "../../lang/Object.ts";
import { UnaryOperator, type UnaryOperatorLike } from "../../util/function/UnaryOperator.ts";
import type { DayOfWeek } from "../DayOfWeek.ts";
import { required } from "../failures.ts";
import { floorModulo } from "../iso-calendar.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import type { Temporal } from "./Temporal.ts";
import { TemporalAdjuster } from "./TemporalAdjuster.ts";

export class TemporalAdjusters extends JavaObject {
  static ofDateAdjuster(dateBasedAdjuster: UnaryOperatorLike<LocalDate>): TemporalAdjuster {
    const operator = UnaryOperator.lambda(required(dateBasedAdjuster, "dateBasedAdjuster"));
    return TemporalAdjuster.lambda((temporal) => temporal.with(operator.apply(LocalDate.from(temporal))));
  }

  static firstDayOfMonth(): TemporalAdjuster {
    return TemporalAdjuster.lambda((temporal) => atFirst(temporal, ChronoField.DAY_OF_MONTH));
  }

  static lastDayOfMonth(): TemporalAdjuster {
    return TemporalAdjuster.lambda((temporal) => atLast(temporal, ChronoField.DAY_OF_MONTH));
  }

  static firstDayOfNextMonth(): TemporalAdjuster {
    return TemporalAdjuster.lambda((temporal) =>
      atFirst(temporal, ChronoField.DAY_OF_MONTH).plus_long_TemporalUnit(1n, ChronoUnit.MONTHS),
    );
  }

  static firstDayOfYear(): TemporalAdjuster {
    return TemporalAdjuster.lambda((temporal) => atFirst(temporal, ChronoField.DAY_OF_YEAR));
  }

  static lastDayOfYear(): TemporalAdjuster {
    return TemporalAdjuster.lambda((temporal) => atLast(temporal, ChronoField.DAY_OF_YEAR));
  }

  static firstDayOfNextYear(): TemporalAdjuster {
    return TemporalAdjuster.lambda((temporal) =>
      atFirst(temporal, ChronoField.DAY_OF_YEAR).plus_long_TemporalUnit(1n, ChronoUnit.YEARS),
    );
  }

  static firstInMonth(dayOfWeek: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(1, dayOfWeek);
  }

  static lastInMonth(dayOfWeek: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(-1, dayOfWeek);
  }

  static dayOfWeekInMonth(ordinal: int, dayOfWeek: DayOfWeek): TemporalAdjuster {
    const [edge, direction] = ordinal >= 0 ? [atFirst, 1] : [atLast, -1];
    const seek = seeking(required(dayOfWeek, "dayOfWeek"), direction, 0, ordinal - direction);
    return TemporalAdjuster.lambda((temporal) => seek.adjustInto(edge(temporal, ChronoField.DAY_OF_MONTH)));
  }

  static next(dayOfWeek: DayOfWeek): TemporalAdjuster {
    return seeking(dayOfWeek, 1, 7);
  }

  static nextOrSame(dayOfWeek: DayOfWeek): TemporalAdjuster {
    return seeking(dayOfWeek, 1, 0);
  }

  static previous(dayOfWeek: DayOfWeek): TemporalAdjuster {
    return seeking(dayOfWeek, -1, 7);
  }

  static previousOrSame(dayOfWeek: DayOfWeek): TemporalAdjuster {
    return seeking(dayOfWeek, -1, 0);
  }
}
defineClass(TemporalAdjusters, "java.time.temporal.TemporalAdjusters");

function atFirst(temporal: Temporal, field: ChronoField): Temporal {
  return temporal.with_TemporalField_long(field, 1n);
}

function atLast(temporal: Temporal, field: ChronoField): Temporal {
  return temporal.with_TemporalField_long(field, temporal.range(field).getMaximum());
}

/** Moves in a direction to a day of the week, by `daysIfSame` when it is there already, and then by whole weeks. */
function seeking(dayOfWeek: DayOfWeek, direction: int, daysIfSame: int, weeks: int = 0): TemporalAdjuster {
  const target = dayOfWeek.getValue();
  return TemporalAdjuster.lambda((temporal) => {
    const distance = floorModulo((target - temporal.get(ChronoField.DAY_OF_WEEK)) * direction, 7) || daysIfSame;
    const days = distance * direction + weeks * 7;
    return days === 0 ? temporal : temporal.plus_long_TemporalUnit(BigInt(days), ChronoUnit.DAYS);
  });
}
