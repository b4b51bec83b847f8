import { setIntAt } from "../../../../core/array-access.ts";
import { defineClass } from "../../../../core/define.ts";
import type { int } from "../../../../core/primitives.ts";
import { JavaObject } from "../../../lang/Object.ts";

export class AtomicStampedReference<V> extends JavaObject {
  private $reference: V;
  private $stamp: int;

  constructor(reference: V, stamp: int) {
    super();
    this.$reference = reference;
    this.$stamp = stamp;
  }

  getReference(): V {
    return this.$reference;
  }

  getStamp(): int {
    return this.$stamp;
  }

  get(stampHolder: Int32Array): V {
    setIntAt(stampHolder, 0, this.$stamp);
    return this.$reference;
  }

  set(reference: V, stamp: int): void {
    this.$reference = reference;
    this.$stamp = stamp;
  }

  compareAndSet(expected: V, reference: V, expectedStamp: int, stamp: int): boolean {
    if (expected !== this.$reference || expectedStamp !== this.$stamp) return false;
    this.$reference = reference;
    this.$stamp = stamp;
    return true;
  }

  weakCompareAndSet(expected: V, reference: V, expectedStamp: int, stamp: int): boolean {
    return this.compareAndSet(expected, reference, expectedStamp, stamp);
  }

  attemptStamp(expected: V, stamp: int): boolean {
    if (expected === this.$reference) this.$stamp = stamp;
    return expected === this.$reference;
  }
}
defineClass(AtomicStampedReference, "java.util.concurrent.atomic.AtomicStampedReference");
