import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { identityHashCode } from "../../core/identity.ts";
import { lambda } from "../../core/lambda.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { blocking } from "../../threads/in-place.ts";
import { current, type Steps, type Strand } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { Supplier, type SupplierLike } from "../util/function/Supplier.ts";
import { NoSuchElementException } from "../util/NoSuchElementException.ts";
import { JavaObject } from "./Object.ts";
import { Runnable, type RunnableLike } from "./Runnable.ts";
import type { Throwable } from "./Throwable.ts";

type Bindings = ReadonlyMap<object, unknown>;

const NONE: Bindings = new Map();
const bindingsByThread = new WeakMap<Strand, Bindings>();

const bindings = (): Bindings => bindingsByThread.get(current.strand) ?? NONE;

export class ScopedValue<T> extends JavaObject {
  private constructor() {
    super();
  }

  static newInstance<T>(): ScopedValue<T> {
    return new ScopedValue();
  }

  static where<T>(key: ScopedValue<T>, value: T | null): ScopedValueCarrier {
    return new ScopedValueCarrier(NONE).where(key, value);
  }

  override hashCode(): int {
    return identityHashCode(this);
  }

  get(): T {
    if (!this.isBound()) throw new NoSuchElementException("ScopedValue not bound");
    return bindings().get(this) as T;
  }

  isBound(): boolean {
    return bindings().has(this);
  }

  orElse(other: T): T {
    nonNull(other);
    return this.isBound() ? this.get() : other;
  }

  orElseThrow<X extends Throwable>(exception: SupplierLike<X>): T {
    nonNull(exception);
    if (!this.isBound()) throw Supplier.lambda(exception).get();
    return this.get();
  }
}
defineClass(ScopedValue, "java.lang.ScopedValue");

export type ScopedValueCallableOpLike<T, X> = ScopedValueCallableOp<T, X> | (() => T);

export interface ScopedValueCallableOp<T, X> extends JavaObject {
  call(): T;
}
export abstract class ScopedValueCallableOp<T, X> extends JavaInterface {
  // An arrow function has a `call` of its own, from which TypeScript would infer `unknown`.
  static lambda<T, X>(call: () => T): ScopedValueCallableOp<T, X>;
  static lambda<T, X>(call: ScopedValueCallableOpLike<T, X>): ScopedValueCallableOp<T, X>;
  static lambda<T, X>(call: ScopedValueCallableOpLike<T, X>): ScopedValueCallableOp<T, X> {
    return typeof call === "function" ? lambda(ScopedValueCallableOp, "call", call) : call;
  }
}
defineInterface(ScopedValueCallableOp, "java.lang.ScopedValue$CallableOp");

export class ScopedValueCarrier extends JavaObject {
  private readonly own: Bindings;

  /** @hidden */
  constructor(own: Bindings) {
    super();
    this.own = own;
  }

  where<T>(key: ScopedValue<T>, value: T | null): ScopedValueCarrier {
    return new ScopedValueCarrier(new Map(this.own).set(nonNull(key), value));
  }

  get<T>(key: ScopedValue<T>): T {
    if (!this.own.has(nonNull(key))) throw new NoSuchElementException("No mapping present");
    return this.own.get(key) as T;
  }

  run(task: RunnableLike): void {
    blocking(this.run$(task));
  }

  run$(task: RunnableLike): Steps<void> {
    return this.$within(() => invoke(Runnable.lambda(nonNull(task)), "run"));
  }

  call<R, X>(operation: () => R): R;
  call<R, X>(operation: ScopedValueCallableOpLike<R, X>): R;
  call<R, X>(operation: ScopedValueCallableOpLike<R, X>): R {
    return blocking(this.call$(operation));
  }

  call$<R, X>(operation: () => R): Steps<R>;
  call$<R, X>(operation: ScopedValueCallableOpLike<R, X>): Steps<R>;
  call$<R, X>(operation: ScopedValueCallableOpLike<R, X>): Steps<R> {
    return this.$within(() => invoke(ScopedValueCallableOp.lambda(nonNull(operation)), "call"));
  }

  private *$within<R>(start: () => Steps<R>): Steps<R> {
    const { strand } = current;
    const outer = bindings();
    bindingsByThread.set(strand, new Map([...outer, ...this.own]));
    try {
      return yield* start();
    } finally {
      bindingsByThread.set(strand, outer);
    }
  }
}
defineClass(ScopedValueCarrier, "java.lang.ScopedValue$Carrier");
