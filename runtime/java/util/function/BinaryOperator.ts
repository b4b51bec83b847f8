import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import { Comparator, type ComparatorLike } from "../Comparator.ts";
import { BiFunction } from "./BiFunction.ts";
import type { Signature } from "./signature.ts";

/** The arrow is typed as a method, so that a `List<string>`, whose methods take one, is still a `List<unknown>`. */
export type BinaryOperatorLike<T> =
  (BinaryOperator<NoInfer<T>> & Signature<{ arrow(t: T, u: T): T }["arrow"]>) | { arrow(t: T, u: T): T }["arrow"];

export interface BinaryOperator<T> extends BiFunction<T, T, T> {}
export abstract class BinaryOperator<T> extends JavaInterface {
  static lambda<T>(apply: BinaryOperatorLike<T>): BinaryOperator<T> {
    return typeof apply === "function" ? lambda(BinaryOperator, "apply", apply) : apply;
  }

  static minBy<T>(comparator: ComparatorLike<T>): BinaryOperator<T> {
    const order = Comparator.lambda(nonNull(comparator));
    return BinaryOperator.lambda<T>((a, b) => (order.compare(a, b) <= 0 ? a : b));
  }

  static maxBy<T>(comparator: ComparatorLike<T>): BinaryOperator<T> {
    const order = Comparator.lambda(nonNull(comparator));
    return BinaryOperator.lambda<T>((a, b) => (order.compare(a, b) >= 0 ? a : b));
  }
}
defineInterface(BinaryOperator, "java.util.function.BinaryOperator", { extends: [BiFunction] });
