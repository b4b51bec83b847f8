import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Signature } from "./signature.ts";

export type LongFunctionLike<R> = (LongFunction<NoInfer<R>> & Signature<(value: long) => R>) | ((value: long) => R);

export interface LongFunction<R> extends JavaObject, Signature<(value: long) => R> {
  apply(value: long): R;
}
export abstract class LongFunction<R> extends JavaInterface {
  static lambda<R>(apply: LongFunctionLike<R>): LongFunction<R> {
    return typeof apply === "function" ? lambda(LongFunction, "apply", apply) : apply;
  }
}
defineInterface(LongFunction, "java.util.function.LongFunction");
