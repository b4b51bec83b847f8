import { nonNull } from "../../../core/nulls.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import { callable } from "../function/callable.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import type { Pipeline } from "./pipeline.ts";

// The terminal operations, for streams of every kind. Undefined means that there was no element.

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
