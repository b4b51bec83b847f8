import { setBooleanAt } from "../../../../core/array-access.ts";
import { defineClass } from "../../../../core/define.ts";
import { JavaObject } from "../../../lang/Object.ts";

export class AtomicMarkableReference<V> extends JavaObject {
  private $reference: V;
  private $mark: boolean;

  constructor(reference: V, mark: boolean) {
    super();
    this.$reference = reference;
    this.$mark = mark;
  }

  getReference(): V {
    return this.$reference;
  }

  isMarked(): boolean {
    return this.$mark;
  }

  get(markHolder: boolean[]): V {
    setBooleanAt(markHolder, 0, this.$mark);
    return this.$reference;
  }

  set(reference: V, mark: boolean): void {
    this.$reference = reference;
    this.$mark = mark;
  }

  compareAndSet(expected: V, reference: V, expectedMark: boolean, mark: boolean): boolean {
    if (expected !== this.$reference || expectedMark !== this.$mark) return false;
    this.$reference = reference;
    this.$mark = mark;
    return true;
  }

  weakCompareAndSet(expected: V, reference: V, expectedMark: boolean, mark: boolean): boolean {
    return this.compareAndSet(expected, reference, expectedMark, mark);
  }

  attemptMark(expected: V, mark: boolean): boolean {
    if (expected === this.$reference) this.$mark = mark;
    return expected === this.$reference;
  }
}
defineClass(AtomicMarkableReference, "java.util.concurrent.atomic.AtomicMarkableReference");
