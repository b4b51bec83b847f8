import { defineClass } from "../../core/define.ts";
import { doubleToString } from "../../core/float-text.ts";
import type { double, int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { Double } from "../lang/Double.ts";
import { JavaObject } from "../lang/Object.ts";
import { Runnable, type RunnableLike } from "../lang/Runnable.ts";
import { DoubleConsumer, type DoubleConsumerLike } from "./function/DoubleConsumer.ts";
import { DoubleSupplier, type DoubleSupplierLike } from "./function/DoubleSupplier.ts";
import type { SupplierLike } from "./function/Supplier.ts";
import { valueOrThrow } from "./Optional.ts";
import { DoubleStream } from "./stream/DoubleStream.ts";

let empty: OptionalDouble | undefined;

export class OptionalDouble extends JavaObject {
  private readonly value: double | null;

  stream(): DoubleStream {
    return this.value === null ? DoubleStream.empty() : DoubleStream.of(this.value);
  }

  private constructor(value: double | null) {
    super();
    this.value = value;
  }

  static empty(): OptionalDouble {
    return (empty ??= new OptionalDouble(null));
  }

  static of(value: double): OptionalDouble {
    return new OptionalDouble(value);
  }

  getAsDouble(): double {
    return this.orElseThrow();
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: DoubleConsumerLike): void {
    if (this.value !== null) DoubleConsumer.lambda(action).accept(this.value);
  }

  *ifPresent$(action: DoubleConsumerLike): Steps<void> {
    if (this.value !== null) yield* invoke(DoubleConsumer.lambda(action), "accept", this.value);
  }

  ifPresentOrElse(action: DoubleConsumerLike, emptyAction: RunnableLike): void {
    if (this.value !== null) DoubleConsumer.lambda(action).accept(this.value);
    else Runnable.lambda(emptyAction).run();
  }

  *ifPresentOrElse$(action: DoubleConsumerLike, emptyAction: RunnableLike): Steps<void> {
    if (this.value !== null) yield* invoke(DoubleConsumer.lambda(action), "accept", this.value);
    else yield* invoke(Runnable.lambda(emptyAction), "run");
  }

  orElse(other: double): double {
    return this.value ?? other;
  }

  orElseGet(supplier: DoubleSupplierLike): double {
    return this.value ?? DoubleSupplier.lambda(supplier).getAsDouble();
  }

  orElseThrow<X>(exceptionSupplier?: SupplierLike<X>): double {
    return valueOrThrow(this.value, exceptionSupplier);
  }

  override equals(other: unknown): boolean {
    return other instanceof OptionalDouble && Object.is(this.value, other.value);
  }

  override hashCode(): int {
    return this.value === null ? 0 : Double.hashCode(this.value);
  }

  override toString(): string {
    return this.value === null ? "OptionalDouble.empty" : `OptionalDouble[${doubleToString(this.value)}]`;
  }
}
defineClass(OptionalDouble, "java.util.OptionalDouble");
