import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { current, type Strand } from "../../threads/strand.ts";
import { Supplier, type SupplierLike } from "../util/function/Supplier.ts";
import { JavaObject } from "./Object.ts";

interface LocalValues {
  get(variable: object): unknown;
  set(variable: object, value: unknown): void;
  delete(variable: object): void;
}

export class ThreadLocal<T> extends JavaObject {
  static withInitial<S>(supplier: SupplierLike<S>): ThreadLocal<S> {
    return new SuppliedThreadLocal(Supplier.lambda(nonNull(supplier)));
  }

  initialValue(): T {
    return null as T;
  }

  get(): T {
    const values = this.$values(current.strand);
    let value = values.get(this) as T | undefined;
    if (value === undefined) values.set(this, (value = this.initialValue()));
    return value;
  }

  set(value: T | null): void {
    this.$values(current.strand).set(this, value);
  }

  remove(): void {
    this.$values(current.strand).delete(this);
  }

  /** Weak, so that a variable of each instance of a class goes with the instance. */
  protected $values(strand: Strand): LocalValues {
    return (strand.locals ??= new WeakMap());
  }
}
defineClass(ThreadLocal, "java.lang.ThreadLocal");

class SuppliedThreadLocal<T> extends ThreadLocal<T> {
  private readonly supplier: Supplier<T>;

  constructor(supplier: Supplier<T>) {
    super();
    this.supplier = supplier;
  }

  override initialValue(): T {
    return this.supplier.get();
  }
}
defineClass(SuppliedThreadLocal, "java.lang.ThreadLocal$SuppliedThreadLocal");
