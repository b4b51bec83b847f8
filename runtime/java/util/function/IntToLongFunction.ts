import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type IntToLongFunctionLike = IntToLongFunction | ((value: int) => long);

export interface IntToLongFunction extends JavaObject {
  applyAsLong(value: int): long;
}
export abstract class IntToLongFunction extends JavaInterface {
  static lambda(applyAsLong: IntToLongFunctionLike): IntToLongFunction {
    return typeof applyAsLong === "function" ? lambda(IntToLongFunction, "applyAsLong", applyAsLong) : applyAsLong;
  }
}
defineInterface(IntToLongFunction, "java.util.function.IntToLongFunction");
