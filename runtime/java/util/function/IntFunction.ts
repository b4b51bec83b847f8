import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Signature } from "./signature.ts";

export type IntFunctionLike<R> = (IntFunction<NoInfer<R>> & Signature<(value: int) => R>) | ((value: int) => R);

export interface IntFunction<R> extends JavaObject, Signature<(value: int) => R> {
  apply(value: int): R;
}
export abstract class IntFunction<R> extends JavaInterface {
  static lambda<R>(apply: IntFunctionLike<R>): IntFunction<R> {
    return typeof apply === "function" ? lambda(IntFunction, "apply", apply) : apply;
  }
}
defineInterface(IntFunction, "java.util.function.IntFunction");
