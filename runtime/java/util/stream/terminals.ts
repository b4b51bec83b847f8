// The terminal operations, for streams of every kind. Undefined means that there was no element.
import { nonNull } from "../../../core/nulls.ts";
import type { Action } from "../cursors.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import { callable } from "../function/callable.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import type { Collector, CollectorCharacteristics, SimpleCollector } from "./Collector.ts";
import { type Operation, type Pipeline, sinkOf } from "./pipeline.ts";

export function foldAll<T, R>(pipeline: Pipeline<T>, identity: R, combine: (result: R, element: T) => R): R {
  let result = identity;
  pipeline.run((element) => {
    result = combine(result, element);
  });
  return result;
}

export function reduceAll<T>(pipeline: Pipeline<T>, combine: (result: T, element: T) => T): T | undefined {
  let result: T | undefined;
  pipeline.run((element) => {
    result = result === undefined ? element : combine(result, element);
  });
  return result;
}

export function collectAll<T, R>(
  pipeline: Pipeline<T>,
  supplier: SupplierLike<R>,
  accumulate: (container: R, element: T) => void,
  combiner: BiConsumerLike<R, R>,
): R {
  nonNull(combiner);
  const container = callable(supplier, "get")();
  pipeline.run((element) => accumulate(container, element));
  return container;
}

export function firstElement<T>(pipeline: Pipeline<T>): T | undefined {
  let first: T | undefined;
  matchesAny(pipeline, (element) => {
    first = element;
    return true;
  });
  return first;
}

export function matchesAny<T>(pipeline: Pipeline<T>, test: (element: T) => boolean): boolean {
  let isFound = false;
  pipeline.run(
    (element) => (isFound ||= test(element)),
    () => isFound,
  );
  return isFound;
}

export function matchesAll<T>(pipeline: Pipeline<T>, test: (element: T) => boolean): boolean {
  return !matchesAny(pipeline, (element) => !test(element));
}

export function collectWith<T, A, R>(pipeline: Pipeline<T>, collector: Collector<T, A, R>): R {
  const supplier = collector.supplier();
  const accumulator = collector.accumulator();
  const container = supplier.get();
  const accept = (element: T): void => accumulator.accept(container, element);
  if (pipeline.operation?.gatherer === undefined) pipeline.run(accept);
  else pullThrough(pipeline.retract(), pipeline.operation, accept);
  return hasIdentityFinish(collector) ? (container as unknown as R) : collector.finisher().apply(container);
}

/** A gatherer that comes last before `collect` pulls its elements, so earlier stages may run ahead of it. */
function pullThrough<T>(upstream: Pipeline<unknown>, operation: Operation<unknown, T>, accept: Action<T>): void {
  const source = upstream.cursor();
  const sink = operation.connect(sinkOf(accept), upstream.flags, true);
  if (operation.shortCircuits) while (source.step(sink.accept) && !sink.isDone());
  else source.drain(sink.accept);
  sink.end();
}

// These two use no value of Collector.ts, which would bring the collections into every stream's bundle.
export function characteristicsOf(collector: Collector<never, unknown, unknown>): readonly CollectorCharacteristics[] {
  return (collector as Partial<SimpleCollector<never, unknown, unknown>>).$traits ?? [...collector.characteristics()];
}

export function hasIdentityFinish(collector: Collector<never, unknown, unknown>): boolean {
  return characteristicsOf(collector).some((trait) => trait.name() === "IDENTITY_FINISH");
}
