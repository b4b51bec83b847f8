import { defineClass } from "../../../core/define.ts";
import { CloneNotSupportedException } from "../CloneNotSupportedException.ts";
import { JavaObject } from "../Object.ts";
import type { ReferenceQueue } from "./ReferenceQueue.ts";

/** Holds its referent strongly until it is cleared: the JVM need never collect it either. */
export abstract class Reference<T> extends JavaObject {
  private $referent: T | null;
  /** Null once the reference has been enqueued, which can happen only once. */
  private $queue: ReferenceQueue<T> | null;
  $isEnqueued: boolean = false;

  constructor(referent: T | null, queue: ReferenceQueue<T> | null = null) {
    super();
    this.$referent = referent;
    this.$queue = queue;
  }

  static reachabilityFence(_value: unknown): void {}

  get(): T | null {
    return this.$referent;
  }

  refersTo(value: T | null): boolean {
    return this.$referent === value;
  }

  clear(): void {
    this.$referent = null;
  }

  isEnqueued(): boolean {
    return this.$isEnqueued;
  }

  enqueue(): boolean {
    this.$referent = null;
    if (this.$queue === null) return false;
    this.$queue.$add(this);
    this.$queue = null;
    return true;
  }

  clone(): unknown {
    throw new CloneNotSupportedException();
  }
}
defineClass(Reference, "java.lang.ref.Reference");
