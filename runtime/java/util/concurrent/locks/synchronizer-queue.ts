import type { int } from "../../../../core/primitives.ts";
import { infoOfValue } from "../../../../core/type-info.ts";
import { hasPassed } from "../../../../threads/clock.ts";
import { giveWay, park, wake } from "../../../../threads/scheduler.ts";
import { current, type Blocker, type Steps, type Strand } from "../../../../threads/strand.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { Chain, type ChainNode } from "../chain.ts";
import { checkPatience, deadlineOf, type Patience } from "../line.ts";
import type { AbstractQueuedSynchronizer } from "./AbstractQueuedSynchronizer.ts";
import type { ConditionOwner } from "./condition-object.ts";

export interface Contender {
  readonly strand: Strand;
  readonly isShared: boolean;
}

/** The queue of an `AbstractQueuedSynchronizer`. The user's rules ask which thread runs, so each tries for itself. */
export class SynchronizerQueue implements ConditionOwner {
  hasContended = false;
  readonly contenders: Chain<Contender> = new Chain();
  /** The places that signals have given to threads which have not run since. */
  private readonly reserved = new Map<Strand, ChainNode<Contender>>();
  private readonly rules: AbstractQueuedSynchronizer;
  private readonly blocker: Blocker;

  constructor(rules: AbstractQueuedSynchronizer) {
    this.rules = rules;
    this.blocker = {
      describe: () => `for a ${infoOfValue(rules).name}`,
      holder: () => rules.getExclusiveOwnerThread()?.$strand,
    };
  }

  get isHeld(): boolean {
    return this.rules.isHeldExclusively();
  }

  get first(): Strand | undefined {
    return this.contenders.peek(0)?.strand;
  }

  list(): Contender[] {
    return Array.from(this.contenders.nodes(0), (node) => node.element);
  }

  *acquire(isShared: boolean, amount: int, patience: Patience): Steps<boolean> {
    checkPatience(patience);
    // A thread that releases and acquires in a loop would otherwise always win.
    if (this.first?.state === "ready") yield* giveWay();
    if (this.attempt(isShared, amount)) return true;
    if (typeof patience === "bigint" && patience <= 0n) return false;
    return yield* this.contend(this.enqueue(current.strand, isShared), amount, patience);
  }

  wakeFirst(): void {
    if (this.first) wake(this.first);
  }

  releaseAll(): () => Steps<unknown> {
    const { strand } = current;
    const state = this.rules.getState();
    if (!this.rules.release(state)) throw new IllegalMonitorStateException();
    return () => {
      const place = this.reserved.get(strand) ?? this.enqueue(strand, false);
      this.reserved.delete(strand);
      return this.contend(place, state, "uninterruptibly");
    };
  }

  onSignal(strand: Strand): void {
    this.reserved.set(strand, this.enqueue(strand, false));
  }

  private enqueue(strand: Strand, isShared: boolean): ChainNode<Contender> {
    this.hasContended = true;
    return this.contenders.add(1, { strand, isShared });
  }

  private attempt(isShared: boolean, amount: int): boolean {
    return isShared ? this.rules.tryAcquireShared(amount) >= 0 : this.rules.tryAcquire(amount);
  }

  private *contend(place: ChainNode<Contender>, amount: int, patience: Patience): Steps<boolean> {
    const { strand, isShared } = place.element;
    const deadline = deadlineOf(patience);
    let isAcquired = false;
    try {
      while (!(isAcquired = this.first === strand && this.attempt(isShared, amount))) {
        if (deadline && hasPassed(deadline)) break;
        yield* park(this.blocker, deadline);
        checkPatience(patience);
      }
      return isAcquired;
    } finally {
      this.contenders.unlink(place);
      if (!isAcquired || (isShared && this.contenders.peek(0)?.isShared)) this.wakeFirst();
    }
  }
}
