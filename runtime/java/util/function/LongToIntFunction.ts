import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongToIntFunctionLike = LongToIntFunction | ((value: long) => int);

export interface LongToIntFunction extends JavaObject {
  applyAsInt(value: long): int;
}
export abstract class LongToIntFunction extends JavaInterface {
  static lambda(applyAsInt: LongToIntFunctionLike): LongToIntFunction {
    return typeof applyAsInt === "function" ? lambda(LongToIntFunction, "applyAsInt", applyAsInt) : applyAsInt;
  }
}
defineInterface(LongToIntFunction, "java.util.function.LongToIntFunction");
