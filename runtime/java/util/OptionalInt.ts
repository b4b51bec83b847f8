import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { Integer } from "../lang/Integer.ts";
import { JavaObject } from "../lang/Object.ts";
import { Runnable, type RunnableLike } from "../lang/Runnable.ts";
import { IntConsumer, type IntConsumerLike } from "./function/IntConsumer.ts";
import { IntSupplier, type IntSupplierLike } from "./function/IntSupplier.ts";
import type { SupplierLike } from "./function/Supplier.ts";
import { valueOrThrow } from "./Optional.ts";
import { IntStream } from "./stream/IntStream.ts";

let empty: OptionalInt | undefined;

export class OptionalInt extends JavaObject {
  private readonly value: int | null;

  stream(): IntStream {
    return this.value === null ? IntStream.empty() : IntStream.of(this.value);
  }

  private constructor(value: int | null) {
    super();
    this.value = value;
  }

  static empty(): OptionalInt {
    return (empty ??= new OptionalInt(null));
  }

  static of(value: int): OptionalInt {
    return new OptionalInt(value);
  }

  getAsInt(): int {
    return this.orElseThrow();
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: IntConsumerLike): void {
    if (this.value !== null) IntConsumer.lambda(action).accept(this.value);
  }

  *ifPresent$(action: IntConsumerLike): Steps<void> {
    if (this.value !== null) yield* invoke(IntConsumer.lambda(action), "accept", this.value);
  }

  ifPresentOrElse(action: IntConsumerLike, emptyAction: RunnableLike): void {
    if (this.value !== null) IntConsumer.lambda(action).accept(this.value);
    else Runnable.lambda(emptyAction).run();
  }

  *ifPresentOrElse$(action: IntConsumerLike, emptyAction: RunnableLike): Steps<void> {
    if (this.value !== null) yield* invoke(IntConsumer.lambda(action), "accept", this.value);
    else yield* invoke(Runnable.lambda(emptyAction), "run");
  }

  orElse(other: int): int {
    return this.value ?? other;
  }

  orElseGet(supplier: IntSupplierLike): int {
    return this.value ?? IntSupplier.lambda(supplier).getAsInt();
  }

  orElseThrow<X>(exceptionSupplier?: SupplierLike<X>): int {
    return valueOrThrow(this.value, exceptionSupplier);
  }

  override equals(other: unknown): boolean {
    return other instanceof OptionalInt && Object.is(this.value, other.value);
  }

  override hashCode(): int {
    return this.value === null ? 0 : Integer.hashCode(this.value);
  }

  override toString(): string {
    return this.value === null ? "OptionalInt.empty" : `OptionalInt[${this.value}]`;
  }
}
defineClass(OptionalInt, "java.util.OptionalInt");
