import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import { current, type Steps, type Strand } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { checkInterrupt, WaitQueue } from "../../../threads/wait-queue.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { BrokenBarrierException } from "./BrokenBarrierException.ts";
import { deadlineOf, type Patience } from "./line.ts";
import { TimeoutException } from "./TimeoutException.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export class CyclicBarrier extends JavaObject {
  private readonly $parties: int;
  private readonly $action: Runnable | null;
  private $round = { arrivals: 0, isBroken: false };
  /** The thread that is running the action. No other comes or goes meanwhile. */
  private $actor: Strand | undefined = undefined;
  private readonly $waiters = new WaitQueue({
    describe: () => `at a CyclicBarrier that ${this.$round.arrivals} of ${this.$parties} parties have reached`,
    holder: () => this.$actor,
  });

  constructor(parties: int, action: RunnableLike | null = null) {
    super();
    if (parties <= 0) throw new IllegalArgumentException();
    this.$parties = parties;
    this.$action = action && Runnable.lambda(action);
  }

  await(): int {
    return blocking(this.await$());
  }

  await$(): Steps<int> {
    return this.$arrive("interruptibly");
  }

  await_long_TimeUnit(timeout: long, unit: TimeUnit): int {
    return blocking(this.await_long_TimeUnit$(timeout, unit));
  }

  await_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<int> {
    return this.$arrive(unit.toNanos(timeout));
  }

  getParties(): int {
    return this.$parties;
  }

  getNumberWaiting(): int {
    return this.$isBusy ? 0 : this.$round.arrivals;
  }

  isBroken(): boolean {
    return this.$round.isBroken;
  }

  reset(): void {
    if (this.$isBusy) return;
    this.$endRound(true);
    this.$round = { arrivals: 0, isBroken: false };
  }

  /** Other threads see the barrier as it will be once the action has run. */
  private get $isBusy(): boolean {
    return this.$actor !== undefined && this.$actor !== current.strand;
  }

  private *$arrive(patience: Patience): Steps<int> {
    while (this.$isBusy) yield* this.$waiters.wait(false);
    const round = this.$round;
    if (round.isBroken) throw new BrokenBarrierException();
    if (current.strand.isInterrupted) this.$giveUp();
    const index = this.$parties - ++round.arrivals;
    if (index === 0) {
      yield* this.$trip();
      return index;
    }
    const outcome = yield* this.$waiters.wait(true, deadlineOf(patience));
    while (round === this.$round && this.$isBusy) yield* this.$waiters.wait(false);
    if (round.isBroken) throw new BrokenBarrierException();
    if (outcome !== "signalled" && round === this.$round) this.$giveUp();
    return index;
  }

  private *$trip(): Steps<void> {
    let hasFailed = true;
    this.$actor = current.strand;
    try {
      if (this.$action) yield* invoke(this.$action, "run");
      hasFailed = false;
    } finally {
      this.$actor = undefined;
      this.$endRound(hasFailed);
    }
  }

  private $giveUp(): never {
    this.$endRound(true);
    checkInterrupt();
    throw new TimeoutException();
  }

  private $endRound(isBroken: boolean): void {
    const fresh = { arrivals: 0, isBroken };
    if (isBroken) Object.assign(this.$round, fresh);
    else this.$round = fresh;
    this.$waiters.signalAll();
  }
}
defineClass(CyclicBarrier, "java.util.concurrent.CyclicBarrier");
