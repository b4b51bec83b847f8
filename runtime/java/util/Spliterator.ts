import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import type { JavaObject } from "../lang/Object.ts";
import { CONCURRENT, DISTINCT, IMMUTABLE, NONNULL, ORDERED, SIZED, SORTED, SUBSIZED } from "./characteristics.ts";
import type { Comparator } from "./Comparator.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";

export interface Spliterator<T> extends JavaObject {
  tryAdvance(action: ConsumerLike<T>): boolean;
  trySplit(): Spliterator<T> | null;
  estimateSize(): long;
  characteristics(): int;
}
export abstract class Spliterator<T> extends JavaInterface {
  static readonly ORDERED: int = ORDERED;
  static readonly DISTINCT: int = DISTINCT;
  static readonly SORTED: int = SORTED;
  static readonly SIZED: int = SIZED;
  static readonly NONNULL: int = NONNULL;
  static readonly IMMUTABLE: int = IMMUTABLE;
  static readonly CONCURRENT: int = CONCURRENT;
  static readonly SUBSIZED: int = SUBSIZED;

  forEachRemaining(action: ConsumerLike<T>): void {
    const consumer = Consumer.lambda(action);
    while (this.tryAdvance(consumer));
  }

  getExactSizeIfKnown(): long {
    return this.characteristics() & SIZED ? this.estimateSize() : -1n;
  }

  hasCharacteristics(characteristics: int): boolean {
    return (this.characteristics() & characteristics) === characteristics;
  }

  getComparator(): Comparator<T> | null {
    throw new IllegalStateException();
  }
}
defineInterface(Spliterator, "java.util.Spliterator");

export interface SpliteratorOfPrimitive<T, C, S> extends Spliterator<T> {
  tryAdvance_Object(action: C): boolean;
  trySplit(): (S & Spliterator<T>) | null;
}
export abstract class SpliteratorOfPrimitive<T, C, S> extends JavaInterface {
  forEachRemaining_Object(action: C): void {
    while (this.tryAdvance_Object(action));
  }
}
defineInterface(SpliteratorOfPrimitive, "java.util.Spliterator$OfPrimitive", { extends: [Spliterator] });
