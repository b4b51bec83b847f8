import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { JavaFunction, type JavaFunctionLike } from "./Function.ts";
import type { Signature } from "./signature.ts";

/** The arrow is typed as a method, so that a `List<string>`, whose methods take one, is still a `List<unknown>`. */
export type BiFunctionLike<T, U, R> =
  | (BiFunction<NoInfer<T>, NoInfer<U>, NoInfer<R>> & Signature<{ arrow(t: T, u: U): R }["arrow"]>)
  | { arrow(t: T, u: U): R }["arrow"];

export interface BiFunction<T, U, R> extends JavaObject, Signature<{ arrow(t: T, u: U): R }["arrow"]> {
  apply(t: T, u: U): R;
}
export abstract class BiFunction<T, U, R> extends JavaInterface {
  static lambda<T, U, R>(apply: BiFunctionLike<T, U, R>): BiFunction<T, U, R> {
    return typeof apply === "function" ? lambda(BiFunction, "apply", apply) : apply;
  }

  andThen<V>(after: JavaFunctionLike<R, V>): BiFunction<T, U, V> {
    const next = JavaFunction.lambda(nonNull(after));
    return BiFunction.lambda<T, U, V>((t, u) => next.apply(this.apply(t, u)));
  }
}
defineInterface(BiFunction, "java.util.function.BiFunction");
