import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { JavaFunction } from "./Function.ts";
import type { Signature } from "./signature.ts";

/** The arrow is typed as a method, so that a `List<string>`, whose methods take one, is still a `List<unknown>`. */
export type UnaryOperatorLike<T> =
  (UnaryOperator<NoInfer<T>> & Signature<{ arrow(t: T): T }["arrow"]>) | { arrow(t: T): T }["arrow"];

let identity: UnaryOperator<unknown> | undefined;

export interface UnaryOperator<T> extends JavaFunction<T, T> {}
export abstract class UnaryOperator<T> extends JavaInterface {
  static lambda<T>(apply: UnaryOperatorLike<T>): UnaryOperator<T> {
    return typeof apply === "function" ? lambda(UnaryOperator, "apply", apply) : apply;
  }

  static identity<T>(): UnaryOperator<T> {
    return (identity ??= UnaryOperator.lambda((t) => t)) as UnaryOperator<T>;
  }
}
defineInterface(UnaryOperator, "java.util.function.UnaryOperator", { extends: [JavaFunction] });
