import { defineInterface, JavaInterface } from "../../../../core/define.ts";
import type { int } from "../../../../core/primitives.ts";
import type { JavaObject } from "../../../lang/Object.ts";

export interface Cell<T> extends JavaObject {
  get(): T;
  set(value: T): void;
}

/** The accesses that every atomic variable has. With one thread, their memory orderings are all alike. */
export abstract class Cell<T> extends JavaInterface {
  getAcquire(): T {
    return this.get();
  }

  getOpaque(): T {
    return this.get();
  }

  getPlain(): T {
    return this.get();
  }

  lazySet(value: T): void {
    this.set(value);
  }

  setOpaque(value: T): void {
    this.set(value);
  }

  setPlain(value: T): void {
    this.set(value);
  }

  setRelease(value: T): void {
    this.set(value);
  }

  getAndSet(value: T): T {
    const old = this.get();
    this.set(value);
    return old;
  }

  compareAndExchange(expected: T, value: T): T {
    const old = this.get();
    if (old === expected) this.set(value);
    return old;
  }

  compareAndExchangeAcquire(expected: T, value: T): T {
    return this.compareAndExchange(expected, value);
  }

  compareAndExchangeRelease(expected: T, value: T): T {
    return this.compareAndExchange(expected, value);
  }

  compareAndSet(expected: T, value: T): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  weakCompareAndSet(expected: T, value: T): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetAcquire(expected: T, value: T): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetPlain(expected: T, value: T): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetRelease(expected: T, value: T): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetVolatile(expected: T, value: T): boolean {
    return this.compareAndSet(expected, value);
  }

  /** Returns the values before and after. It tries again if `change` itself has set the value. */
  $update(change: (old: T) => T): [T, T] {
    for (;;) {
      const old = this.get();
      const value = change(old);
      if (this.compareAndSet(old, value)) return [old, value];
    }
  }
}
defineInterface(Cell, "java.util.concurrent.atomic.Cell");

export interface Cells<T> extends JavaObject {
  get(index: int): T;
  set(index: int, value: T): void;
}

/** The same for each element of an atomic array. */
export abstract class Cells<T> extends JavaInterface {
  getAcquire(index: int): T {
    return this.get(index);
  }

  getOpaque(index: int): T {
    return this.get(index);
  }

  getPlain(index: int): T {
    return this.get(index);
  }

  lazySet(index: int, value: T): void {
    this.set(index, value);
  }

  setOpaque(index: int, value: T): void {
    this.set(index, value);
  }

  setPlain(index: int, value: T): void {
    this.set(index, value);
  }

  setRelease(index: int, value: T): void {
    this.set(index, value);
  }

  getAndSet(index: int, value: T): T {
    const old = this.get(index);
    this.set(index, value);
    return old;
  }

  compareAndExchange(index: int, expected: T, value: T): T {
    const old = this.get(index);
    if (old === expected) this.set(index, value);
    return old;
  }

  compareAndExchangeAcquire(index: int, expected: T, value: T): T {
    return this.compareAndExchange(index, expected, value);
  }

  compareAndExchangeRelease(index: int, expected: T, value: T): T {
    return this.compareAndExchange(index, expected, value);
  }

  compareAndSet(index: int, expected: T, value: T): boolean {
    return this.compareAndExchange(index, expected, value) === expected;
  }

  weakCompareAndSet(index: int, expected: T, value: T): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetAcquire(index: int, expected: T, value: T): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetPlain(index: int, expected: T, value: T): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetRelease(index: int, expected: T, value: T): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetVolatile(index: int, expected: T, value: T): boolean {
    return this.compareAndSet(index, expected, value);
  }

  /** Returns the values before and after. It tries again if `change` itself has set the value. */
  $update(index: int, change: (old: T) => T): [T, T] {
    for (;;) {
      const old = this.get(index);
      const value = change(old);
      if (this.compareAndSet(index, old, value)) return [old, value];
    }
  }
}
defineInterface(Cells, "java.util.concurrent.atomic.Cells");
