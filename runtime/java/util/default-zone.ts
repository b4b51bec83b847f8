import type { long } from "../../core/primitives.ts";
import type { DateParts } from "./format-dates.ts";

/** The default TimeZone, kept apart so that Formatter can follow it without loading that class. Empty means the host's. */
export const defaultZone: { current?: { $datePartsAt(millis: long): DateParts } } = {};
