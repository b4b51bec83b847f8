import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { SIZED, SUBSIZED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import {
  type Action,
  ArrayCursor,
  CollectionCursor,
  type Cursor,
  CursorIterator,
  cursorOf,
  iteratorCursor,
  type PlainIterator,
  sizedUnlessConcurrent,
  sliceCursor,
  StepCursor,
} from "./cursors.ts";
import { Consumer } from "./function/Consumer.ts";
import { DoubleConsumer } from "./function/DoubleConsumer.ts";
import { IntConsumer } from "./function/IntConsumer.ts";
import { LongConsumer } from "./function/LongConsumer.ts";
import type { JavaIterator } from "./Iterator.ts";
import {
  doubleCursor,
  DoubleCursorSpliterator,
  intCursor,
  IntCursorSpliterator,
  longCursor,
  LongCursorSpliterator,
  SpliteratorOfDouble,
  SpliteratorOfInt,
  SpliteratorOfLong,
} from "./primitive-spliterators.ts";
import {
  DoubleCursorIterator,
  IntCursorIterator,
  LongCursorIterator,
  type PrimitiveIteratorOfDouble,
  type PrimitiveIteratorOfInt,
  type PrimitiveIteratorOfLong,
} from "./PrimitiveIterator.ts";
import { Spliterator } from "./Spliterator.ts";

export class Spliterators extends JavaObject {
  private constructor() {
    super();
  }

  static emptySpliterator<T>(): Spliterator<T> {
    return new ArrayCursor<T>([], 0);
  }

  static spliterator_ObjectArray_int<T>(array: unknown[], characteristics: int): Spliterator<T> {
    return new ArrayCursor(array as T[], characteristics);
  }

  static spliterator_ObjectArray_int_int_int<T>(
    array: unknown[],
    from: int,
    to: int,
    characteristics: int,
  ): Spliterator<T> {
    return sliceCursor(array as T[], from, to, characteristics);
  }

  static spliterator_Collection_int<T>(collection: Collection<T>, characteristics: int): Spliterator<T> {
    return new CollectionCursor(nonNull(collection), sizedUnlessConcurrent(characteristics));
  }

  static spliterator<T>(iterator: JavaIterator<T>, size: long, characteristics: int): Spliterator<T> {
    return iteratorCursor(iterator, characteristics, size);
  }

  static spliteratorUnknownSize<T>(iterator: JavaIterator<T>, characteristics: int): Spliterator<T> {
    return iteratorCursor(iterator, characteristics);
  }

  static iterator<T>(spliterator: Spliterator<T>): JavaIterator<T> {
    return new CursorIterator(cursorOf(spliterator));
  }

  static emptyIntSpliterator(): SpliteratorOfInt {
    return new IntCursorSpliterator(new ArrayCursor<int>([], 0));
  }

  static spliterator_intArray_int(array: Int32Array, characteristics: int): SpliteratorOfInt {
    return new IntCursorSpliterator(new ArrayCursor(array, characteristics));
  }

  static spliterator_intArray_int_int_int(
    array: Int32Array,
    from: int,
    to: int,
    characteristics: int,
  ): SpliteratorOfInt {
    return new IntCursorSpliterator(sliceCursor(array, from, to, characteristics));
  }

  static spliterator_OfInt_long_int(
    iterator: PrimitiveIteratorOfInt,
    size: long,
    characteristics: int,
  ): SpliteratorOfInt {
    return new IntCursorSpliterator(
      iteratorCursor(
        unboxed(iterator, () => iterator.nextInt()),
        characteristics,
        size,
      ),
    );
  }

  static spliteratorUnknownSize_OfInt_int(iterator: PrimitiveIteratorOfInt, characteristics: int): SpliteratorOfInt {
    return new IntCursorSpliterator(
      iteratorCursor(
        unboxed(iterator, () => iterator.nextInt()),
        characteristics,
      ),
    );
  }

  static iterator_OfInt(spliterator: SpliteratorOfInt): PrimitiveIteratorOfInt {
    return new IntCursorIterator(intCursor(spliterator));
  }

  static emptyLongSpliterator(): SpliteratorOfLong {
    return new LongCursorSpliterator(new ArrayCursor<long>([], 0));
  }

  static spliterator_longArray_int(array: BigInt64Array, characteristics: int): SpliteratorOfLong {
    return new LongCursorSpliterator(new ArrayCursor(array, characteristics));
  }

  static spliterator_longArray_int_int_int(
    array: BigInt64Array,
    from: int,
    to: int,
    characteristics: int,
  ): SpliteratorOfLong {
    return new LongCursorSpliterator(sliceCursor(array, from, to, characteristics));
  }

  static spliterator_OfLong_long_int(
    iterator: PrimitiveIteratorOfLong,
    size: long,
    characteristics: int,
  ): SpliteratorOfLong {
    return new LongCursorSpliterator(
      iteratorCursor(
        unboxed(iterator, () => iterator.nextLong()),
        characteristics,
        size,
      ),
    );
  }

  static spliteratorUnknownSize_OfLong_int(iterator: PrimitiveIteratorOfLong, characteristics: int): SpliteratorOfLong {
    return new LongCursorSpliterator(
      iteratorCursor(
        unboxed(iterator, () => iterator.nextLong()),
        characteristics,
      ),
    );
  }

  static iterator_OfLong(spliterator: SpliteratorOfLong): PrimitiveIteratorOfLong {
    return new LongCursorIterator(longCursor(spliterator));
  }

  static emptyDoubleSpliterator(): SpliteratorOfDouble {
    return new DoubleCursorSpliterator(new ArrayCursor<double>([], 0));
  }

  static spliterator_doubleArray_int(array: Float64Array, characteristics: int): SpliteratorOfDouble {
    return new DoubleCursorSpliterator(new ArrayCursor(array, characteristics));
  }

  static spliterator_doubleArray_int_int_int(
    array: Float64Array,
    from: int,
    to: int,
    characteristics: int,
  ): SpliteratorOfDouble {
    return new DoubleCursorSpliterator(sliceCursor(array, from, to, characteristics));
  }

  static spliterator_OfDouble_long_int(
    iterator: PrimitiveIteratorOfDouble,
    size: long,
    characteristics: int,
  ): SpliteratorOfDouble {
    return new DoubleCursorSpliterator(
      iteratorCursor(
        unboxed(iterator, () => iterator.nextDouble()),
        characteristics,
        size,
      ),
    );
  }

  static spliteratorUnknownSize_OfDouble_int(
    iterator: PrimitiveIteratorOfDouble,
    characteristics: int,
  ): SpliteratorOfDouble {
    return new DoubleCursorSpliterator(
      iteratorCursor(
        unboxed(iterator, () => iterator.nextDouble()),
        characteristics,
      ),
    );
  }

  static iterator_OfDouble(spliterator: SpliteratorOfDouble): PrimitiveIteratorOfDouble {
    return new DoubleCursorIterator(doubleCursor(spliterator));
  }
}
defineClass(Spliterators, "java.util.Spliterators");

function unboxed<V>(iterator: JavaIterator<unknown>, next: () => V): PlainIterator<V> {
  nonNull(iterator);
  return { hasNext: () => iterator.hasNext(), next };
}

function batching<V>(advance: (action: Action<V>) => boolean, size: long, characteristics: int): Cursor<V> {
  return new StepCursor(advance, characteristics & SIZED ? characteristics | SUBSIZED : characteristics, size);
}

export interface SpliteratorsAbstractSpliterator<T> extends Spliterator<T> {}
export abstract class SpliteratorsAbstractSpliterator<T> extends JavaObject {
  private readonly $batches: Spliterator<T>;

  constructor(size: long, characteristics: int) {
    super();
    this.$batches = batching<T>((action) => this.tryAdvance(Consumer.lambda(action)), size, characteristics);
  }

  trySplit(): Spliterator<T> | null {
    return this.$batches.trySplit();
  }

  estimateSize(): long {
    return this.$batches.estimateSize();
  }

  characteristics(): int {
    return this.$batches.characteristics();
  }
}
defineClass(SpliteratorsAbstractSpliterator, "java.util.Spliterators$AbstractSpliterator", {
  implements: [Spliterator],
});

export interface SpliteratorsAbstractIntSpliterator extends SpliteratorOfInt {}
export abstract class SpliteratorsAbstractIntSpliterator extends JavaObject {
  private readonly $batches: SpliteratorOfInt;

  constructor(size: long, characteristics: int) {
    super();
    this.$batches = new IntCursorSpliterator(
      batching<int>((action) => this.tryAdvance_Object(IntConsumer.lambda(action)), size, characteristics),
    );
  }

  trySplit(): SpliteratorOfInt | null {
    return this.$batches.trySplit();
  }

  estimateSize(): long {
    return this.$batches.estimateSize();
  }

  characteristics(): int {
    return this.$batches.characteristics();
  }
}
defineClass(SpliteratorsAbstractIntSpliterator, "java.util.Spliterators$AbstractIntSpliterator", {
  implements: [SpliteratorOfInt],
});

export interface SpliteratorsAbstractLongSpliterator extends SpliteratorOfLong {}
export abstract class SpliteratorsAbstractLongSpliterator extends JavaObject {
  private readonly $batches: SpliteratorOfLong;

  constructor(size: long, characteristics: int) {
    super();
    this.$batches = new LongCursorSpliterator(
      batching<long>((action) => this.tryAdvance_Object(LongConsumer.lambda(action)), size, characteristics),
    );
  }

  trySplit(): SpliteratorOfLong | null {
    return this.$batches.trySplit();
  }

  estimateSize(): long {
    return this.$batches.estimateSize();
  }

  characteristics(): int {
    return this.$batches.characteristics();
  }
}
defineClass(SpliteratorsAbstractLongSpliterator, "java.util.Spliterators$AbstractLongSpliterator", {
  implements: [SpliteratorOfLong],
});

export interface SpliteratorsAbstractDoubleSpliterator extends SpliteratorOfDouble {}
export abstract class SpliteratorsAbstractDoubleSpliterator extends JavaObject {
  private readonly $batches: SpliteratorOfDouble;

  constructor(size: long, characteristics: int) {
    super();
    this.$batches = new DoubleCursorSpliterator(
      batching<double>((action) => this.tryAdvance_Object(DoubleConsumer.lambda(action)), size, characteristics),
    );
  }

  trySplit(): SpliteratorOfDouble | null {
    return this.$batches.trySplit();
  }

  estimateSize(): long {
    return this.$batches.estimateSize();
  }

  characteristics(): int {
    return this.$batches.characteristics();
  }
}
defineClass(SpliteratorsAbstractDoubleSpliterator, "java.util.Spliterators$AbstractDoubleSpliterator", {
  implements: [SpliteratorOfDouble],
});
