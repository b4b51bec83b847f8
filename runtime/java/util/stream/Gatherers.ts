import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import type { BiFunctionLike } from "../function/BiFunction.ts";
import { callable } from "../function/callable.ts";
import type { JavaFunctionLike } from "../function/Function.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import { immutableListWithNulls } from "../immutable-list.ts";
import type { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import { Gatherer, type GathererDownstream, GathererIntegrator } from "./Gatherer.ts";

export class Gatherers extends JavaObject {
  private constructor() {
    super();
  }

  static windowFixed<TR>(windowSize: int): Gatherer<TR, unknown, List<TR>> {
    checkPositive(windowSize, "'windowSize' must be greater than zero");
    return greedy<TR, TR[], List<TR>>(
      () => [],
      (window, element, downstream) =>
        window.push(element) < windowSize || downstream.push(immutableListWithNulls(window.splice(0))),
      (window, downstream) => {
        if (window.length > 0 && !downstream.isRejecting()) downstream.push(immutableListWithNulls(window));
      },
    );
  }

  static windowSliding<TR>(windowSize: int): Gatherer<TR, unknown, List<TR>> {
    checkPositive(windowSize, "'windowSize' must be greater than zero");
    return greedy<TR, TR[], List<TR>>(
      () => [],
      (window, element, downstream) => {
        if (window.push(element) > windowSize) window.shift();
        return window.length < windowSize || downstream.push(immutableListWithNulls(window.slice()));
      },
      (window, downstream) => {
        const isShort = window.length > 0 && window.length < windowSize;
        if (isShort && !downstream.isRejecting()) downstream.push(immutableListWithNulls(window));
      },
    );
  }

  static fold<T, R>(initial: SupplierLike<R>, folder: BiFunctionLike<R, T, R>): Gatherer<T, unknown, R> {
    const start = callable(Objects.requireNonNull(initial, "'initial' must not be null"), "get");
    const apply = callable(Objects.requireNonNull(folder, "'folder' must not be null"), "apply");
    return greedy<T, [R], R>(
      () => [start()],
      (cell, element) => {
        cell[0] = apply(cell[0], element);
        return true;
      },
      (cell, downstream) => downstream.push(cell[0]),
    );
  }

  static scan<T, R>(initial: SupplierLike<R>, scanner: BiFunctionLike<R, T, R>): Gatherer<T, unknown, R> {
    const start = callable(Objects.requireNonNull(initial, "'initial' must not be null"), "get");
    const apply = callable(Objects.requireNonNull(scanner, "'scanner' must not be null"), "apply");
    return greedy<T, [R], R>(
      () => [start()],
      (cell, element, downstream) => downstream.push((cell[0] = apply(cell[0], element))),
    );
  }

  /** Runs one task at a time. */
  static mapConcurrent<T, R>(maxConcurrency: int, mapper: JavaFunctionLike<T, R>): Gatherer<T, unknown, R> {
    checkPositive(maxConcurrency, "'maxConcurrency' must be greater than 0");
    const map = callable(Objects.requireNonNull(mapper, "'mapper' must not be null"), "apply");
    return greedy<T, null, R>(
      () => null,
      (_state, element, downstream) => downstream.push(map(element)),
    );
  }
}
defineClass(Gatherers, "java.util.stream.Gatherers");

function greedy<T, A, R>(
  initializer: () => A,
  integrate: (state: A, element: T, downstream: GathererDownstream<R>) => boolean,
  finisher: BiConsumerLike<A, GathererDownstream<R>> = Gatherer.defaultFinisher<A, R>(),
): Gatherer<T, A, R> {
  return Gatherer.ofSequential_Supplier_Integrator_BiConsumer(
    initializer,
    GathererIntegrator.ofGreedy(integrate),
    finisher,
  );
}

function checkPositive(count: int, message: string): void {
  if (count < 1) throw new IllegalArgumentException(message);
}
