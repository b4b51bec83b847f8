import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type CallableLike<V> = Callable<V> | (() => V);

export interface Callable<V> extends JavaObject {
  call(): V;
}
export abstract class Callable<V> extends JavaInterface {
  // An arrow function has a `call` of its own, from which TypeScript would infer `unknown`.
  static lambda<V>(call: () => V): Callable<V>;
  static lambda<V>(call: CallableLike<V>): Callable<V>;
  static lambda<V>(call: CallableLike<V>): Callable<V> {
    return typeof call === "function" ? lambda(Callable, "call", call) : call;
  }
}
defineInterface(Callable, "java.util.concurrent.Callable");
