import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DoublePredicateLike = DoublePredicate | ((value: double) => boolean);

export interface DoublePredicate extends JavaObject {
  test(value: double): boolean;
}
export abstract class DoublePredicate extends JavaInterface {
  static lambda(test: DoublePredicateLike): DoublePredicate {
    return typeof test === "function" ? lambda(DoublePredicate, "test", test) : test;
  }

  and(other: DoublePredicateLike): DoublePredicate {
    const next = DoublePredicate.lambda(nonNull(other));
    return DoublePredicate.lambda((value) => this.test(value) && next.test(value));
  }

  negate(): DoublePredicate {
    return DoublePredicate.lambda((value) => !this.test(value));
  }

  or(other: DoublePredicateLike): DoublePredicate {
    const next = DoublePredicate.lambda(nonNull(other));
    return DoublePredicate.lambda((value) => this.test(value) || next.test(value));
  }
}
defineInterface(DoublePredicate, "java.util.function.DoublePredicate");
