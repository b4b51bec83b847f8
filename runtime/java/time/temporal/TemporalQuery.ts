import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";

export type TemporalQueryLike<R> = TemporalQuery<R> | ((temporal: TemporalAccessor) => R);

export interface TemporalQuery<R> extends JavaObject {
  queryFrom(temporal: TemporalAccessor): R;
}
export abstract class TemporalQuery<R> extends JavaInterface {
  static lambda<R>(queryFrom: TemporalQueryLike<R>): TemporalQuery<R> {
    return typeof queryFrom === "function"
      ? lambda<TemporalQuery<R>>(TemporalQuery, "queryFrom", queryFrom)
      : queryFrom;
  }
}
defineInterface(TemporalQuery, "java.time.temporal.TemporalQuery");
