import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, int, long } from "../../core/primitives.ts";
import type { Double } from "../lang/Double.ts";
import type { Integer } from "../lang/Integer.ts";
import type { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";
import { type Action, type Cursor, ForeignCursor } from "./cursors.ts";
import { callable } from "./function/callable.ts";
import type { ConsumerLike } from "./function/Consumer.ts";
import { DoubleConsumer, type DoubleConsumerLike } from "./function/DoubleConsumer.ts";
import { IntConsumer, type IntConsumerLike } from "./function/IntConsumer.ts";
import { LongConsumer, type LongConsumerLike } from "./function/LongConsumer.ts";
import { boxingDoubles, boxingInts, boxingLongs } from "./PrimitiveIterator.ts";
import { SpliteratorOfPrimitive } from "./Spliterator.ts";

/** Shows a cursor over unboxed values as a spliterator of their boxes. */
abstract class CursorSpliterator<V> extends JavaObject {
  readonly cursor: Cursor<V>;

  constructor(cursor: Cursor<V>) {
    super();
    this.cursor = cursor;
  }

  tryAdvance_Object(action: Action<V> | { accept(value: V): void }): boolean {
    return this.cursor.step(callable(action, "accept"));
  }

  forEachRemaining_Object(action: Action<V> | { accept(value: V): void }): void {
    this.cursor.drain(callable(action, "accept"));
  }

  trySplit(): this | null {
    const prefix = this.cursor.trySplit();
    return prefix && new (this.constructor as new (cursor: Cursor<V>) => this)(prefix);
  }

  estimateSize(): long {
    return this.cursor.estimateSize();
  }

  characteristics(): int {
    return this.cursor.characteristics();
  }

  getComparator(): null {
    return this.cursor.getComparator() as null;
  }
}

function unboxedCursor<V, C>(
  source: SpliteratorOfPrimitive<unknown, C, unknown>,
  consumerOf: (action: Action<V>) => C,
): Cursor<V> {
  if (source instanceof CursorSpliterator) return source.cursor;
  nonNull(source);
  return new ForeignCursor<V, unknown>(
    source,
    (action) => source.tryAdvance_Object(consumerOf(action)),
    (action) => source.forEachRemaining_Object(consumerOf(action)),
  );
}

export interface SpliteratorOfInt extends SpliteratorOfPrimitive<Integer, IntConsumer, unknown> {
  tryAdvance_Object(action: IntConsumerLike): boolean;
  trySplit(): SpliteratorOfInt | null;
}
export abstract class SpliteratorOfInt extends JavaInterface {
  forEachRemaining_Object(action: IntConsumerLike): void {
    const consumer = IntConsumer.lambda(action);
    while (this.tryAdvance_Object(consumer));
  }

  tryAdvance(action: ConsumerLike<Integer>): boolean {
    return this.tryAdvance_Object(boxingInts(action));
  }

  forEachRemaining(action: ConsumerLike<Integer>): void {
    this.forEachRemaining_Object(boxingInts(action));
  }
}
defineInterface(SpliteratorOfInt, "java.util.Spliterator$OfInt", { extends: [SpliteratorOfPrimitive] });

export interface IntCursorSpliterator extends Omit<SpliteratorOfInt, keyof CursorSpliterator<int>> {}
export class IntCursorSpliterator extends CursorSpliterator<int> {}
defineClass(IntCursorSpliterator, "java.util.Spliterators$IntArraySpliterator", { implements: [SpliteratorOfInt] });

export function intCursor(source: SpliteratorOfInt): Cursor<int> {
  return unboxedCursor<int, IntConsumer>(source, IntConsumer.lambda);
}

export interface SpliteratorOfLong extends SpliteratorOfPrimitive<Long, LongConsumer, unknown> {
  tryAdvance_Object(action: LongConsumerLike): boolean;
  trySplit(): SpliteratorOfLong | null;
}
export abstract class SpliteratorOfLong extends JavaInterface {
  forEachRemaining_Object(action: LongConsumerLike): void {
    const consumer = LongConsumer.lambda(action);
    while (this.tryAdvance_Object(consumer));
  }

  tryAdvance(action: ConsumerLike<Long>): boolean {
    return this.tryAdvance_Object(boxingLongs(action));
  }

  forEachRemaining(action: ConsumerLike<Long>): void {
    this.forEachRemaining_Object(boxingLongs(action));
  }
}
defineInterface(SpliteratorOfLong, "java.util.Spliterator$OfLong", { extends: [SpliteratorOfPrimitive] });

export interface LongCursorSpliterator extends Omit<SpliteratorOfLong, keyof CursorSpliterator<long>> {}
export class LongCursorSpliterator extends CursorSpliterator<long> {}
defineClass(LongCursorSpliterator, "java.util.Spliterators$LongArraySpliterator", { implements: [SpliteratorOfLong] });

export function longCursor(source: SpliteratorOfLong): Cursor<long> {
  return unboxedCursor<long, LongConsumer>(source, LongConsumer.lambda);
}

export interface SpliteratorOfDouble extends SpliteratorOfPrimitive<Double, DoubleConsumer, unknown> {
  tryAdvance_Object(action: DoubleConsumerLike): boolean;
  trySplit(): SpliteratorOfDouble | null;
}
export abstract class SpliteratorOfDouble extends JavaInterface {
  forEachRemaining_Object(action: DoubleConsumerLike): void {
    const consumer = DoubleConsumer.lambda(action);
    while (this.tryAdvance_Object(consumer));
  }

  tryAdvance(action: ConsumerLike<Double>): boolean {
    return this.tryAdvance_Object(boxingDoubles(action));
  }

  forEachRemaining(action: ConsumerLike<Double>): void {
    this.forEachRemaining_Object(boxingDoubles(action));
  }
}
defineInterface(SpliteratorOfDouble, "java.util.Spliterator$OfDouble", { extends: [SpliteratorOfPrimitive] });

export interface DoubleCursorSpliterator extends Omit<SpliteratorOfDouble, keyof CursorSpliterator<double>> {}
export class DoubleCursorSpliterator extends CursorSpliterator<double> {}
defineClass(DoubleCursorSpliterator, "java.util.Spliterators$DoubleArraySpliterator", {
  implements: [SpliteratorOfDouble],
});

export function doubleCursor(source: SpliteratorOfDouble): Cursor<double> {
  return unboxedCursor<double, DoubleConsumer>(source, DoubleConsumer.lambda);
}
