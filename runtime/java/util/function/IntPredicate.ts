import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type IntPredicateLike = IntPredicate | ((value: int) => boolean);

export interface IntPredicate extends JavaObject {
  test(value: int): boolean;
}
export abstract class IntPredicate extends JavaInterface {
  static lambda(test: IntPredicateLike): IntPredicate {
    return typeof test === "function" ? lambda(IntPredicate, "test", test) : test;
  }

  and(other: IntPredicateLike): IntPredicate {
    const next = IntPredicate.lambda(nonNull(other));
    return IntPredicate.lambda((value) => this.test(value) && next.test(value));
  }

  negate(): IntPredicate {
    return IntPredicate.lambda((value) => !this.test(value));
  }

  or(other: IntPredicateLike): IntPredicate {
    const next = IntPredicate.lambda(nonNull(other));
    return IntPredicate.lambda((value) => this.test(value) || next.test(value));
  }
}
defineInterface(IntPredicate, "java.util.function.IntPredicate");
