import { defineClass } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int } from "../../../../core/primitives.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { Thread } from "../../../lang/Thread.ts";
import type { Collection } from "../../Collection.ts";
import { queuedThreads } from "../thread-list.ts";
import { ownedCondition } from "./condition-object.ts";
import type { Condition } from "./Condition.ts";
import { Holds } from "./holds.ts";

/** What the two reentrant locks tell about their owner and their queues. */
export abstract class MonitoredLock extends JavaObject {
  readonly $holds: Holds;

  constructor(kind: string, isFair: boolean) {
    super();
    this.$holds = new Holds(kind, isFair);
  }

  isFair(): boolean {
    return this.$holds.isFair;
  }

  getOwner(): Thread | null {
    return this.$holds.owner ? Thread.$of(this.$holds.owner) : null;
  }

  getQueuedThreads(): Collection<Thread> {
    return queuedThreads(this.$holds.queue());
  }

  getQueueLength(): int {
    return this.$holds.queueLength;
  }

  hasQueuedThreads(): boolean {
    return this.$holds.queueLength > 0;
  }

  hasQueuedThread(thread: Thread): boolean {
    const { $strand } = nonNull(thread);
    return this.$holds.queue().some(({ strand }) => strand === $strand);
  }

  getWaitingThreads(condition: Condition): Collection<Thread> {
    return ownedCondition(this.$holds, condition).getWaitingThreads();
  }

  getWaitQueueLength(condition: Condition): int {
    return ownedCondition(this.$holds, condition).getWaitQueueLength();
  }

  hasWaiters(condition: Condition): boolean {
    return ownedCondition(this.$holds, condition).hasWaiters();
  }
}
defineClass(MonitoredLock, "java.util.concurrent.locks.MonitoredLock");
