import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";
import { Runnable, type RunnableLike } from "../lang/Runnable.ts";
import { LongConsumer, type LongConsumerLike } from "./function/LongConsumer.ts";
import { LongSupplier, type LongSupplierLike } from "./function/LongSupplier.ts";
import type { SupplierLike } from "./function/Supplier.ts";
import { valueOrThrow } from "./Optional.ts";
import { LongStream } from "./stream/LongStream.ts";

let empty: OptionalLong | undefined;

export class OptionalLong extends JavaObject {
  private readonly value: long | null;

  stream(): LongStream {
    return this.value === null ? LongStream.empty() : LongStream.of(this.value);
  }

  private constructor(value: long | null) {
    super();
    this.value = value;
  }

  static empty(): OptionalLong {
    return (empty ??= new OptionalLong(null));
  }

  static of(value: long): OptionalLong {
    return new OptionalLong(value);
  }

  getAsLong(): long {
    return this.orElseThrow();
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: LongConsumerLike): void {
    if (this.value !== null) LongConsumer.lambda(action).accept(this.value);
  }

  *ifPresent$(action: LongConsumerLike): Steps<void> {
    if (this.value !== null) yield* invoke(LongConsumer.lambda(action), "accept", this.value);
  }

  ifPresentOrElse(action: LongConsumerLike, emptyAction: RunnableLike): void {
    if (this.value !== null) LongConsumer.lambda(action).accept(this.value);
    else Runnable.lambda(emptyAction).run();
  }

  *ifPresentOrElse$(action: LongConsumerLike, emptyAction: RunnableLike): Steps<void> {
    if (this.value !== null) yield* invoke(LongConsumer.lambda(action), "accept", this.value);
    else yield* invoke(Runnable.lambda(emptyAction), "run");
  }

  orElse(other: long): long {
    return this.value ?? other;
  }

  orElseGet(supplier: LongSupplierLike): long {
    return this.value ?? LongSupplier.lambda(supplier).getAsLong();
  }

  orElseThrow<X>(exceptionSupplier?: SupplierLike<X>): long {
    return valueOrThrow(this.value, exceptionSupplier);
  }

  override equals(other: unknown): boolean {
    return other instanceof OptionalLong && Object.is(this.value, other.value);
  }

  override hashCode(): int {
    return this.value === null ? 0 : Long.hashCode(this.value);
  }

  override toString(): string {
    return this.value === null ? "OptionalLong.empty" : `OptionalLong[${this.value}]`;
  }
}
defineClass(OptionalLong, "java.util.OptionalLong");
