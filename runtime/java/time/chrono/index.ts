export { ChronoLocalDate } from "./ChronoLocalDate.ts";
export { ChronoLocalDateTime } from "./ChronoLocalDateTime.ts";
export { ChronoPeriod } from "./ChronoPeriod.ts";
export { ChronoZonedDateTime } from "./ChronoZonedDateTime.ts";
export { Chronology } from "./Chronology.ts";
export { Era } from "./Era.ts";
export { IsoChronology } from "./IsoChronology.ts";
export { IsoEra } from "./IsoEra.ts";
