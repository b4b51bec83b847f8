import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongFunctionLike<R> = LongFunction<R> | ((value: long) => R);

export interface LongFunction<R> extends JavaObject {
  apply(value: long): R;
}
export abstract class LongFunction<R> extends JavaInterface {
  static lambda<R>(apply: LongFunctionLike<R>): LongFunction<R> {
    return typeof apply === "function" ? lambda(LongFunction, "apply", apply) : apply;
  }
}
defineInterface(LongFunction, "java.util.function.LongFunction");
