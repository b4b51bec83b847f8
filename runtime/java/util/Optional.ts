import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { JavaObject } from "../lang/Object.ts";
import { Runnable, type RunnableLike } from "../lang/Runnable.ts";
import { areEqual, hashOf } from "./elements.ts";
import { callable } from "./function/callable.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import type { JavaFunctionLike } from "./function/Function.ts";
import type { PredicateLike } from "./function/Predicate.ts";
import { Supplier, type SupplierLike } from "./function/Supplier.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { Objects } from "./Objects.ts";
import { Stream } from "./stream/Stream.ts";

let empty: Optional<unknown> | undefined;

export class Optional<T> extends JavaObject {
  private readonly value: T | null;

  stream(): Stream<T> {
    return Stream.ofNullable(this.value);
  }

  private constructor(value: T | null) {
    super();
    this.value = value;
  }

  static empty<T>(): Optional<T> {
    return (empty ??= new Optional<unknown>(null)) as Optional<T>;
  }

  static of<T>(value: T): Optional<T> {
    return new Optional(Objects.requireNonNull(value));
  }

  static ofNullable<T>(value: T | null): Optional<T> {
    return value === null ? Optional.empty() : new Optional(value);
  }

  get(): T {
    return this.orElseThrow();
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: ConsumerLike<T>): void {
    if (this.value !== null) Consumer.lambda(action).accept(this.value);
  }

  *ifPresent$(action: ConsumerLike<T>): Steps<void> {
    if (this.value !== null) yield* invoke(Consumer.lambda(action), "accept", this.value);
  }

  ifPresentOrElse(action: ConsumerLike<T>, emptyAction: RunnableLike): void {
    if (this.value !== null) Consumer.lambda(action).accept(this.value);
    else Runnable.lambda(emptyAction).run();
  }

  *ifPresentOrElse$(action: ConsumerLike<T>, emptyAction: RunnableLike): Steps<void> {
    if (this.value !== null) yield* invoke(Consumer.lambda(action), "accept", this.value);
    else yield* invoke(Runnable.lambda(emptyAction), "run");
  }

  filter(predicate: PredicateLike<T>): Optional<T> {
    nonNull(predicate);
    return this.value === null || callable(predicate, "test")(this.value) ? this : Optional.empty();
  }

  map<U>(mapper: JavaFunctionLike<T, U | null>): Optional<U> {
    nonNull(mapper);
    return this.value === null ? Optional.empty() : Optional.ofNullable(callable(mapper, "apply")(this.value));
  }

  flatMap<U>(mapper: JavaFunctionLike<T, Optional<U>>): Optional<U> {
    nonNull(mapper);
    return this.value === null ? Optional.empty() : nonNull(callable(mapper, "apply")(this.value));
  }

  or(supplier: SupplierLike<Optional<T>>): Optional<T> {
    nonNull(supplier);
    return this.value === null ? nonNull(Supplier.lambda(supplier).get()) : this;
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(supplier: SupplierLike<T>): T {
    return this.value ?? Supplier.lambda(supplier).get();
  }

  orElseThrow<X>(exceptionSupplier?: SupplierLike<X>): T {
    return valueOrThrow(this.value, exceptionSupplier);
  }

  override equals(other: unknown): boolean {
    return other instanceof Optional && areEqual(this.value, other.value);
  }

  override hashCode(): int {
    return hashOf(this.value);
  }

  override toString(): string {
    return this.value === null ? "Optional.empty" : `Optional[${stringOf(this.value)}]`;
  }
}
defineClass(Optional, "java.util.Optional");

export function valueOrThrow<T, X>(value: T | null, exceptionSupplier: SupplierLike<X> | undefined): T {
  if (value !== null) return value;
  if (exceptionSupplier === undefined) throw new NoSuchElementException("No value present");
  throw nonNull(Supplier.lambda(exceptionSupplier).get());
}
