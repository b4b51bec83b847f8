import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type BiPredicateLike<T, U> = BiPredicate<T, U> | ((t: T, u: U) => boolean);

export interface BiPredicate<T, U> extends JavaObject {
  test(t: T, u: U): boolean;
}
export abstract class BiPredicate<T, U> extends JavaInterface {
  static lambda<T, U>(test: BiPredicateLike<T, U>): BiPredicate<T, U> {
    return typeof test === "function" ? lambda(BiPredicate, "test", test) : test;
  }

  and(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    const next = BiPredicate.lambda(nonNull(other));
    return BiPredicate.lambda<T, U>((t, u) => this.test(t, u) && next.test(t, u));
  }

  negate(): BiPredicate<T, U> {
    return BiPredicate.lambda<T, U>((t, u) => !this.test(t, u));
  }

  or(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    const next = BiPredicate.lambda(nonNull(other));
    return BiPredicate.lambda<T, U>((t, u) => this.test(t, u) || next.test(t, u));
  }
}
defineInterface(BiPredicate, "java.util.function.BiPredicate");
