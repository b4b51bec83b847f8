import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import { equals, type JavaObject } from "../../lang/Object.ts";

export type PredicateLike<T> = Predicate<T> | ((t: T) => boolean);

export interface Predicate<T> extends JavaObject {
  test(t: T): boolean;
}
export abstract class Predicate<T> extends JavaInterface {
  static lambda<T>(test: PredicateLike<T>): Predicate<T> {
    return typeof test === "function" ? lambda(Predicate, "test", test) : test;
  }

  static isEqual<T>(target: unknown): Predicate<T> {
    return Predicate.lambda<T>((t) => (target === null ? t === null : equals(target, t)));
  }

  static not<T>(target: PredicateLike<T>): Predicate<T> {
    return Predicate.lambda(nonNull(target)).negate();
  }

  and(other: PredicateLike<T>): Predicate<T> {
    const next = Predicate.lambda(nonNull(other));
    return Predicate.lambda<T>((t) => this.test(t) && next.test(t));
  }

  negate(): Predicate<T> {
    return Predicate.lambda<T>((t) => !this.test(t));
  }

  or(other: PredicateLike<T>): Predicate<T> {
    const next = Predicate.lambda(nonNull(other));
    return Predicate.lambda<T>((t) => this.test(t) || next.test(t));
  }
}
defineInterface(Predicate, "java.util.function.Predicate");
