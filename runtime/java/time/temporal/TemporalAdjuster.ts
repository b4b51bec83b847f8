import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Temporal } from "./Temporal.ts";

export type TemporalAdjusterLike = TemporalAdjuster | ((temporal: Temporal) => Temporal);

export interface TemporalAdjuster extends JavaObject {
  adjustInto(temporal: Temporal): Temporal;
}
export abstract class TemporalAdjuster extends JavaInterface {
  static lambda(adjustInto: TemporalAdjusterLike): TemporalAdjuster {
    return typeof adjustInto === "function" ? lambda(TemporalAdjuster, "adjustInto", adjustInto) : adjustInto;
  }
}
defineInterface(TemporalAdjuster, "java.time.temporal.TemporalAdjuster");
