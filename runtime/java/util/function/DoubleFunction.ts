import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Signature } from "./signature.ts";

export type DoubleFunctionLike<R> =
  (DoubleFunction<NoInfer<R>> & Signature<(value: double) => R>) | ((value: double) => R);

export interface DoubleFunction<R> extends JavaObject, Signature<(value: double) => R> {
  apply(value: double): R;
}
export abstract class DoubleFunction<R> extends JavaInterface {
  static lambda<R>(apply: DoubleFunctionLike<R>): DoubleFunction<R> {
    return typeof apply === "function" ? lambda(DoubleFunction, "apply", apply) : apply;
  }
}
defineInterface(DoubleFunction, "java.util.function.DoubleFunction");
