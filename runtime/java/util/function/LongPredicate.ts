import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongPredicateLike = LongPredicate | ((value: long) => boolean);

export interface LongPredicate extends JavaObject {
  test(value: long): boolean;
}
export abstract class LongPredicate extends JavaInterface {
  static lambda(test: LongPredicateLike): LongPredicate {
    return typeof test === "function" ? lambda(LongPredicate, "test", test) : test;
  }

  and(other: LongPredicateLike): LongPredicate {
    const next = LongPredicate.lambda(nonNull(other));
    return LongPredicate.lambda((value) => this.test(value) && next.test(value));
  }

  negate(): LongPredicate {
    return LongPredicate.lambda((value) => !this.test(value));
  }

  or(other: LongPredicateLike): LongPredicate {
    const next = LongPredicate.lambda(nonNull(other));
    return LongPredicate.lambda((value) => this.test(value) || next.test(value));
  }
}
defineInterface(LongPredicate, "java.util.function.LongPredicate");
