import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { Supplier, type SupplierLike } from "../util/function/Supplier.ts";
import { JavaObject } from "./Object.ts";

/** With one thread, the variable holds its own value. */
export class ThreadLocal<T> extends JavaObject {
  /** Undefined until it is set. */
  private $value: T | undefined;

  static withInitial<S>(supplier: SupplierLike<S>): ThreadLocal<S> {
    return new SuppliedThreadLocal(Supplier.lambda(nonNull(supplier)));
  }

  initialValue(): T {
    return null as T;
  }

  get(): T {
    if (this.$value === undefined) this.$value = this.initialValue();
    return this.$value;
  }

  set(value: T | null): void {
    this.$value = value as T;
  }

  remove(): void {
    this.$value = undefined;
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
