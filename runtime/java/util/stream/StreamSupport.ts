import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { JavaObject } from "../../lang/Object.ts";
import { cursorOf } from "../cursors.ts";
import { callable } from "../function/callable.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import {
  doubleCursor,
  intCursor,
  longCursor,
  type SpliteratorOfDouble,
  type SpliteratorOfInt,
  type SpliteratorOfLong,
} from "../primitive-spliterators.ts";
import type { Spliterator } from "../Spliterator.ts";
import { DoublePipeline, type DoubleStream } from "./DoubleStream.ts";
import { IntPipeline, type IntStream } from "./IntStream.ts";
import { LongPipeline, type LongStream } from "./LongStream.ts";
import { lateOrigin, originOf } from "./pipeline.ts";
import { ReferencePipeline, spliteratorStream, type Stream } from "./Stream.ts";

export class StreamSupport extends JavaObject {
  private constructor() {
    super();
  }

  static stream<T>(spliterator: Spliterator<T>, parallel: boolean): Stream<T> {
    return spliteratorStream(spliterator, parallel);
  }

  static stream_Supplier_int_boolean<T>(
    supplier: SupplierLike<Spliterator<T>>,
    characteristics: int,
    parallel: boolean,
  ): Stream<T> {
    const open = callable(supplier, "get");
    return new ReferencePipeline<T>(lateOrigin(() => cursorOf(open()), characteristics, parallel));
  }

  static intStream(spliterator: SpliteratorOfInt, parallel: boolean): IntStream {
    return new IntPipeline(originOf(intCursor(spliterator), parallel));
  }

  static intStream_Supplier_int_boolean(
    supplier: SupplierLike<SpliteratorOfInt>,
    characteristics: int,
    parallel: boolean,
  ): IntStream {
    const open = callable(supplier, "get");
    return new IntPipeline(lateOrigin(() => intCursor(open()), characteristics, parallel));
  }

  static longStream(spliterator: SpliteratorOfLong, parallel: boolean): LongStream {
    return new LongPipeline(originOf(longCursor(spliterator), parallel));
  }

  static longStream_Supplier_int_boolean(
    supplier: SupplierLike<SpliteratorOfLong>,
    characteristics: int,
    parallel: boolean,
  ): LongStream {
    const open = callable(supplier, "get");
    return new LongPipeline(lateOrigin(() => longCursor(open()), characteristics, parallel));
  }

  static doubleStream(spliterator: SpliteratorOfDouble, parallel: boolean): DoubleStream {
    return new DoublePipeline(originOf(doubleCursor(spliterator), parallel));
  }

  static doubleStream_Supplier_int_boolean(
    supplier: SupplierLike<SpliteratorOfDouble>,
    characteristics: int,
    parallel: boolean,
  ): DoubleStream {
    const open = callable(supplier, "get");
    return new DoublePipeline(lateOrigin(() => doubleCursor(open()), characteristics, parallel));
  }
}
defineClass(StreamSupport, "java.util.stream.StreamSupport");
