import { javaInterface } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { List } from "../../util/List.ts";
import type { Temporal } from "./Temporal.ts";
import type { TemporalUnit } from "./TemporalUnit.ts";

export interface TemporalAmount extends JavaObject {
  get(unit: TemporalUnit): long;
  getUnits(): List<TemporalUnit>;
  addTo(temporal: Temporal): Temporal;
  subtractFrom(temporal: Temporal): Temporal;
}
export const TemporalAmount = javaInterface<TemporalAmount>("java.time.temporal.TemporalAmount");
