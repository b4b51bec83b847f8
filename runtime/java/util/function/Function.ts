import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Signature } from "./signature.ts";

/** The arrow is typed as a method, so that a `List<string>`, whose methods take one, is still a `List<unknown>`. */
export type JavaFunctionLike<T, R> =
  (JavaFunction<NoInfer<T>, NoInfer<R>> & Signature<{ arrow(t: T): R }["arrow"]>) | { arrow(t: T): R }["arrow"];

let identity: JavaFunction<unknown, unknown> | undefined;

export interface JavaFunction<T, R> extends JavaObject, Signature<{ arrow(t: T): R }["arrow"]> {
  apply(t: T): R;
}
export abstract class JavaFunction<T, R> extends JavaInterface {
  static lambda<T, R>(apply: JavaFunctionLike<T, R>): JavaFunction<T, R> {
    return typeof apply === "function" ? lambda(JavaFunction, "apply", apply) : apply;
  }

  static identity<T>(): JavaFunction<T, T> {
    return (identity ??= JavaFunction.lambda((t) => t)) as JavaFunction<T, T>;
  }

  compose<V>(before: JavaFunctionLike<V, T>): JavaFunction<V, R> {
    const first = JavaFunction.lambda(nonNull(before));
    return JavaFunction.lambda<V, R>((v) => this.apply(first.apply(v)));
  }

  andThen<V>(after: JavaFunctionLike<R, V>): JavaFunction<T, V> {
    const next = JavaFunction.lambda(nonNull(after));
    return JavaFunction.lambda<T, V>((t) => next.apply(this.apply(t)));
  }
}
defineInterface(JavaFunction, "java.util.function.Function");
