import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Signature } from "../function/signature.ts";

export type CallableLike<V> = (Callable<NoInfer<V>> & Signature<() => V>) | (() => V);

export interface Callable<V> extends JavaObject, Signature<() => V> {
  call(): V;
}
export abstract class Callable<V> extends JavaInterface {
  static lambda<V>(call: CallableLike<V>): Callable<V> {
    return typeof call === "function" ? lambda(Callable, "call", call) : call;
  }
}
defineInterface(Callable, "java.util.concurrent.Callable");
