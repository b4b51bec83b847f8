import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { JavaFunction, type JavaFunctionLike } from "./function/Function.ts";
import { ToDoubleFunction, type ToDoubleFunctionLike } from "./function/ToDoubleFunction.ts";
import { ToIntFunction, type ToIntFunctionLike } from "./function/ToIntFunction.ts";
import { ToLongFunction, type ToLongFunctionLike } from "./function/ToLongFunction.ts";
import { compareFloating, compareInts, compareLongs, compareNaturally } from "./ordering.ts";

export type ComparatorLike<T> = Comparator<T> | ((a: T, b: T) => int);

let natural: Comparator<unknown> | undefined;
let reverse: Comparator<unknown> | undefined;

export interface Comparator<T> extends JavaObject {
  compare(a: T, b: T): int;
}
export abstract class Comparator<T> extends JavaInterface {
  static lambda<T>(compare: ComparatorLike<T>): Comparator<T> {
    return typeof compare === "function" ? lambda(Comparator, "compare", compare) : compare;
  }

  static naturalOrder<T>(): Comparator<T> {
    return (natural ??= new NaturalOrder());
  }

  static reverseOrder<T>(): Comparator<T> {
    return (reverse ??= new ReverseOrder());
  }

  static nullsFirst<T>(comparator: ComparatorLike<T> | null): Comparator<T> {
    return new NullOrder(-1, comparatorOrNull(comparator));
  }

  static nullsLast<T>(comparator: ComparatorLike<T> | null): Comparator<T> {
    return new NullOrder(1, comparatorOrNull(comparator));
  }

  static comparing<T, U>(keyExtractor: JavaFunctionLike<T, U>): Comparator<T> {
    const key = JavaFunction.lambda(nonNull(keyExtractor));
    return Comparator.lambda<T>((a, b) => compareNaturally(key.apply(a), key.apply(b)));
  }

  static comparing_Function_Comparator<T, U>(
    keyExtractor: JavaFunctionLike<T, U>,
    keyComparator: ComparatorLike<U>,
  ): Comparator<T> {
    const key = JavaFunction.lambda(nonNull(keyExtractor));
    const order = Comparator.lambda(nonNull(keyComparator));
    return Comparator.lambda<T>((a, b) => order.compare(key.apply(a), key.apply(b)));
  }

  static comparingInt<T>(keyExtractor: ToIntFunctionLike<T>): Comparator<T> {
    const key = ToIntFunction.lambda(nonNull(keyExtractor));
    return Comparator.lambda<T>((a, b) => compareInts(key.applyAsInt(a), key.applyAsInt(b)));
  }

  static comparingLong<T>(keyExtractor: ToLongFunctionLike<T>): Comparator<T> {
    const key = ToLongFunction.lambda(nonNull(keyExtractor));
    return Comparator.lambda<T>((a, b) => compareLongs(key.applyAsLong(a), key.applyAsLong(b)));
  }

  static comparingDouble<T>(keyExtractor: ToDoubleFunctionLike<T>): Comparator<T> {
    const key = ToDoubleFunction.lambda(nonNull(keyExtractor));
    return Comparator.lambda<T>((a, b) => compareFloating(key.applyAsDouble(a), key.applyAsDouble(b)));
  }

  reversed(): Comparator<T> {
    return reverseOf(this);
  }

  thenComparing_Comparator(other: ComparatorLike<T>): Comparator<T> {
    const next = Comparator.lambda(nonNull(other));
    return Comparator.lambda<T>((a, b) => this.compare(a, b) || next.compare(a, b));
  }

  thenComparing_Function<U>(keyExtractor: JavaFunctionLike<T, U>): Comparator<T> {
    return this.thenComparing_Comparator(Comparator.comparing(keyExtractor));
  }

  thenComparing_Function_Comparator<U>(
    keyExtractor: JavaFunctionLike<T, U>,
    keyComparator: ComparatorLike<U>,
  ): Comparator<T> {
    return this.thenComparing_Comparator(Comparator.comparing_Function_Comparator(keyExtractor, keyComparator));
  }

  thenComparingInt(keyExtractor: ToIntFunctionLike<T>): Comparator<T> {
    return this.thenComparing_Comparator(Comparator.comparingInt(keyExtractor));
  }

  thenComparingLong(keyExtractor: ToLongFunctionLike<T>): Comparator<T> {
    return this.thenComparing_Comparator(Comparator.comparingLong(keyExtractor));
  }

  thenComparingDouble(keyExtractor: ToDoubleFunctionLike<T>): Comparator<T> {
    return this.thenComparing_Comparator(Comparator.comparingDouble(keyExtractor));
  }
}
defineInterface(Comparator, "java.util.Comparator");

export function comparatorOrNull<T>(comparator: ComparatorLike<T> | null): Comparator<T> | null {
  return comparator === null ? null : Comparator.lambda(comparator);
}

/** The opposite order, where null stands for the natural order. */
export function reverseOf<T>(comparator: Comparator<T> | null): Comparator<T> {
  if (comparator === null || comparator === natural) return Comparator.reverseOrder();
  if (comparator === reverse) return Comparator.naturalOrder();
  return comparator instanceof Reversed ? comparator.reversed() : new Reversed(comparator);
}

interface NaturalOrder extends Comparator<unknown> {}
class NaturalOrder extends JavaObject {
  compare(a: unknown, b: unknown): int {
    return compareNaturally(a, b);
  }

  override toString(): string {
    return "INSTANCE";
  }
}
defineClass(NaturalOrder, "java.util.Comparators$NaturalOrderComparator", { implements: [Comparator] });

interface ReverseOrder extends Comparator<unknown> {}
class ReverseOrder extends JavaObject {
  compare(a: unknown, b: unknown): int {
    return compareNaturally(b, a);
  }
}
defineClass(ReverseOrder, "java.util.Collections$ReverseComparator", { implements: [Comparator] });

interface Reversed<T> extends Comparator<T> {}
class Reversed<T> extends JavaObject {
  private readonly forward: Comparator<T>;

  constructor(forward: Comparator<T>) {
    super();
    this.forward = forward;
  }

  compare(a: T, b: T): int {
    return this.forward.compare(b, a);
  }

  reversed(): Comparator<T> {
    return this.forward;
  }

  override equals(other: unknown): boolean {
    return other === this || (other instanceof Reversed && this.forward.equals(other.forward));
  }

  override hashCode(): int {
    return this.forward.hashCode() ^ 0x80000000;
  }
}
defineClass(Reversed, "java.util.Collections$ReverseComparator2", { implements: [Comparator] });

interface NullOrder<T> extends Comparator<T> {}
class NullOrder<T> extends JavaObject {
  /** The result of comparing null with anything else. */
  private readonly nullSign: int;
  private readonly others: Comparator<T> | null;

  constructor(nullSign: int, others: Comparator<T> | null) {
    super();
    this.nullSign = nullSign;
    this.others = others;
  }

  compare(a: T, b: T): int {
    if (a === null) return b === null ? 0 : this.nullSign;
    if (b === null) return -this.nullSign;
    return this.others === null ? 0 : this.others.compare(a, b);
  }

  thenComparing_Comparator(other: ComparatorLike<T>): Comparator<T> {
    const next = Comparator.lambda(nonNull(other));
    return new NullOrder(this.nullSign, this.others === null ? next : this.others.thenComparing_Comparator(next));
  }

  reversed(): Comparator<T> {
    return new NullOrder(-this.nullSign, this.others === null ? null : this.others.reversed());
  }
}
defineClass(NullOrder, "java.util.Comparators$NullComparator", { implements: [Comparator] });
