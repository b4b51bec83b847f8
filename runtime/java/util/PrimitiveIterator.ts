import { defineClass, defineInterface, javaInterface, JavaInterface } from "../../core/define.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Lookahead } from "./cursors.ts";
import { callable } from "./function/callable.ts";
import type { ConsumerLike } from "./function/Consumer.ts";
import { DoubleConsumer, type DoubleConsumerLike } from "./function/DoubleConsumer.ts";
import { IntConsumer, type IntConsumerLike } from "./function/IntConsumer.ts";
import { LongConsumer, type LongConsumerLike } from "./function/LongConsumer.ts";
import { JavaIterator } from "./Iterator.ts";

export interface PrimitiveIterator<T, C> extends JavaIterator<T> {
  forEachRemaining_Object(action: C): void;
}
export const PrimitiveIterator = javaInterface<PrimitiveIterator<unknown, unknown>>("java.util.PrimitiveIterator", {
  extends: [JavaIterator],
});

export interface PrimitiveIteratorOfInt extends PrimitiveIterator<Integer, IntConsumer> {
  nextInt(): int;
}
export abstract class PrimitiveIteratorOfInt extends JavaInterface {
  next(): Integer {
    return Integer.valueOf(this.nextInt());
  }

  forEachRemaining_Object(action: IntConsumerLike): void {
    const accept = callable(action, "accept");
    while (this.hasNext()) accept(this.nextInt());
  }

  forEachRemaining(action: ConsumerLike<Integer>): void {
    this.forEachRemaining_Object(boxingInts(action));
  }
}
defineInterface(PrimitiveIteratorOfInt, "java.util.PrimitiveIterator$OfInt", { extends: [PrimitiveIterator] });

export function boxingInts(action: ConsumerLike<Integer>): IntConsumer {
  const accept = callable(action, "accept");
  return IntConsumer.lambda((value) => accept(Integer.valueOf(value)));
}

export interface IntCursorIterator extends PrimitiveIteratorOfInt {}
export class IntCursorIterator extends Lookahead<int> {
  nextInt(): int {
    return this.take();
  }

  forEachRemaining_Object(action: IntConsumerLike): void {
    this.drain(callable(action, "accept"));
  }
}
defineClass(IntCursorIterator, "java.util.Spliterators$IntAdapter", { implements: [PrimitiveIteratorOfInt] });

export interface PrimitiveIteratorOfLong extends PrimitiveIterator<Long, LongConsumer> {
  nextLong(): long;
}
export abstract class PrimitiveIteratorOfLong extends JavaInterface {
  next(): Long {
    return Long.valueOf(this.nextLong());
  }

  forEachRemaining_Object(action: LongConsumerLike): void {
    const accept = callable(action, "accept");
    while (this.hasNext()) accept(this.nextLong());
  }

  forEachRemaining(action: ConsumerLike<Long>): void {
    this.forEachRemaining_Object(boxingLongs(action));
  }
}
defineInterface(PrimitiveIteratorOfLong, "java.util.PrimitiveIterator$OfLong", { extends: [PrimitiveIterator] });

export function boxingLongs(action: ConsumerLike<Long>): LongConsumer {
  const accept = callable(action, "accept");
  return LongConsumer.lambda((value) => accept(Long.valueOf(value)));
}

export interface LongCursorIterator extends PrimitiveIteratorOfLong {}
export class LongCursorIterator extends Lookahead<long> {
  nextLong(): long {
    return this.take();
  }

  forEachRemaining_Object(action: LongConsumerLike): void {
    this.drain(callable(action, "accept"));
  }
}
defineClass(LongCursorIterator, "java.util.Spliterators$LongAdapter", { implements: [PrimitiveIteratorOfLong] });

export interface PrimitiveIteratorOfDouble extends PrimitiveIterator<Double, DoubleConsumer> {
  nextDouble(): double;
}
export abstract class PrimitiveIteratorOfDouble extends JavaInterface {
  next(): Double {
    return Double.valueOf(this.nextDouble());
  }

  forEachRemaining_Object(action: DoubleConsumerLike): void {
    const accept = callable(action, "accept");
    while (this.hasNext()) accept(this.nextDouble());
  }

  forEachRemaining(action: ConsumerLike<Double>): void {
    this.forEachRemaining_Object(boxingDoubles(action));
  }
}
defineInterface(PrimitiveIteratorOfDouble, "java.util.PrimitiveIterator$OfDouble", { extends: [PrimitiveIterator] });

export function boxingDoubles(action: ConsumerLike<Double>): DoubleConsumer {
  const accept = callable(action, "accept");
  return DoubleConsumer.lambda((value) => accept(Double.valueOf(value)));
}

export interface DoubleCursorIterator extends PrimitiveIteratorOfDouble {}
export class DoubleCursorIterator extends Lookahead<double> {
  nextDouble(): double {
    return this.take();
  }

  forEachRemaining_Object(action: DoubleConsumerLike): void {
    this.drain(callable(action, "accept"));
  }
}
defineClass(DoubleCursorIterator, "java.util.Spliterators$DoubleAdapter", { implements: [PrimitiveIteratorOfDouble] });
