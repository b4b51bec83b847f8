import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { dequeue } from "./fork-join-queue.ts";
import { ForkJoinTask } from "./ForkJoinTask.ts";

export abstract class CountedCompleter<T> extends ForkJoinTask<T> {
  private readonly $completer: CountedCompleter<unknown> | null;
  private $pending: int;

  constructor(completer: CountedCompleter<unknown> | null = null, pendingCount: int = 0) {
    super();
    this.$completer = completer;
    this.$pending = pendingCount;
  }

  abstract compute(): void;

  onCompletion(_caller: CountedCompleter<unknown>): void {}

  onExceptionalCompletion(_failure: Throwable, _caller: CountedCompleter<unknown>): boolean {
    return true;
  }

  getCompleter(): CountedCompleter<unknown> | null {
    return this.$completer;
  }

  getRoot(): CountedCompleter<unknown> {
    let root = this as CountedCompleter<unknown>;
    while (root.$completer) root = root.$completer;
    return root;
  }

  getPendingCount(): int {
    return this.$pending;
  }

  setPendingCount(count: int): void {
    this.$pending = count;
  }

  addToPendingCount(delta: int): void {
    this.$pending = (this.$pending + delta) | 0;
  }

  compareAndSetPendingCount(expected: int, count: int): boolean {
    const isExpected = this.$pending === expected;
    if (isExpected) this.$pending = count;
    return isExpected;
  }

  decrementPendingCountUnlessZero(): int {
    const count = this.$pending;
    if (count !== 0) this.addToPendingCount(-1);
    return count;
  }

  tryComplete(): void {
    let caller = this as CountedCompleter<unknown>;
    for (let task = this.firstComplete(); task; task = task.nextComplete()) {
      task.onCompletion(caller);
      caller = task;
    }
  }

  propagateCompletion(): void {
    let task = this.firstComplete();
    while (task) task = task.nextComplete();
  }

  override complete(value: T | null): void {
    this.setRawResult(value as T);
    this.onCompletion(this);
    this.quietlyComplete();
    this.$completer?.tryComplete();
  }

  firstComplete(): CountedCompleter<unknown> | null {
    return this.decrementPendingCountUnlessZero() === 0 ? this : null;
  }

  nextComplete(): CountedCompleter<unknown> | null {
    if (this.$completer) return this.$completer.firstComplete();
    this.quietlyComplete();
    return null;
  }

  quietlyCompleteRoot(): void {
    this.getRoot().quietlyComplete();
  }

  helpComplete(maxTasks: int): void {
    blocking(this.helpComplete$(maxTasks));
  }

  *helpComplete$(maxTasks: int): Steps<void> {
    for (let count = 0; count < maxTasks && !this.isDone(); count++) {
      const task = ForkJoinTask.peekNextLocalTask();
      if (!(task instanceof CountedCompleter) || task.getRoot() !== this.getRoot()) return;
      dequeue(task);
      yield* task.$run();
    }
  }

  override exec(): boolean {
    this.compute();
    return false;
  }

  *exec$(): Steps<boolean> {
    yield* invoke(this as CountedCompleter<T>, "compute");
    return false;
  }

  override getRawResult(): T {
    return null as T;
  }

  override setRawResult(_value: T): void {}

  override $fail(failure: Throwable): boolean {
    if (!super.$fail(failure)) return false;
    let task = this as CountedCompleter<unknown>;
    for (let caller = task; task.onExceptionalCompletion(failure, caller) && task.$completer; task = task.$completer) {
      if (!super.$fail.call(task.$completer, failure)) break;
      caller = task;
    }
    return true;
  }
}
defineClass(CountedCompleter, "java.util.concurrent.CountedCompleter");
