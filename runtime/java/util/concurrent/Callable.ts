import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";

/**
 * An arrow has a `call` of its own, from which TypeScript would infer `unknown`. What it infers through `V & {}` counts
 * for less than the arrow's result.
 */
export type CallableLike<V> = (() => V) | Callable<NoInfer<V>> | (JavaObject & { call(): V & {} });

export interface Callable<V> extends JavaObject {
  call(): V;
}
export abstract class Callable<V> extends JavaInterface {
  static lambda<V>(call: CallableLike<V>): Callable<V> {
    return typeof call === "function" ? lambda(Callable, "call", call) : call;
  }
}
defineInterface(Callable, "java.util.concurrent.Callable");
