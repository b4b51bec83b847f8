import type { int, long } from "../../../core/primitives.ts";
import { deadlineAfterNanos, hasPassed } from "../../../threads/clock.ts";
import { park, wake } from "../../../threads/scheduler.ts";
import { current, type Blocker, type Deadline, type Steps, type Strand } from "../../../threads/strand.ts";
import { checkInterrupt, type WaitOutcome } from "../../../threads/wait-queue.ts";
import { Chain, type ChainNode, type End } from "./chain.ts";

/** How long a thread will wait: so many nanoseconds, until it is interrupted, or whatever happens. */
export type Patience = long | "interruptibly" | "uninterruptibly";

export interface Waiter<Request> {
  readonly strand: Strand;
  readonly request: Request;
  readonly patience: Patience;
  isServed: boolean;
  /** Its place, while it is in line. */
  node?: ChainNode<Waiter<Request>>;
}

export function checkPatience(patience: Patience): void {
  if (patience !== "uninterruptibly") checkInterrupt();
}

export const deadlineOf = (patience: Patience): Deadline | undefined =>
  typeof patience === "bigint" ? deadlineAfterNanos(patience) : undefined;

export const nanosUntil = (epochMillis: long): long => (epochMillis - BigInt(Date.now())) * 1_000_000n;

const isCalledAway = ({ strand, patience }: Waiter<unknown>): boolean =>
  strand.isInterrupted && patience !== "uninterruptibly";

/**
 * Threads that each wait with a request. The thread that makes a request possible also carries it out, so none that
 * comes later can take what was meant for a waiter.
 */
export class Line<Request = void> {
  private readonly waiters = new Chain<Waiter<Request>>();
  /** The last to be served, until it runs. */
  private heir: Waiter<Request> | undefined = undefined;
  private readonly blocker: Blocker;
  private readonly grant: (request: Request, strand: Strand) => boolean;

  /** `grant` carries out a request if it can. Without it, only `admit` ends a wait. */
  constructor(blocker: Blocker, grant: (request: Request, strand: Strand) => boolean = () => false) {
    this.blocker = blocker;
    this.grant = grant;
  }

  get size(): int {
    return this.waiters.size;
  }

  /** Waits only if the request cannot be granted at once, or if it must let others go first. */
  *acquire(request: Request, patience: Patience, mayBarge: boolean = true): Steps<boolean> {
    checkPatience(patience);
    if ((mayBarge || this.size === 0) && this.grant(request, current.strand)) return true;
    return yield* this.wait(request, patience);
  }

  /** Is false if the time runs out. An interrupt throws. */
  *wait(request: Request, patience: Patience, end: End = 1): Steps<boolean> {
    const outcome = yield* this.stand(request, patience, end);
    if (outcome === "interrupted") checkInterrupt();
    return outcome === "signalled";
  }

  /** Leaves the interrupt status as it is. */
  *stand(request: Request, patience: Patience, end: End = 1): Steps<WaitOutcome> {
    const deadline = deadlineOf(patience);
    const waiter: Waiter<Request> = { strand: current.strand, request, patience, isServed: false };
    waiter.node = this.waiters.add(end, waiter);
    while (!waiter.isServed) {
      const isInterrupted = isCalledAway(waiter);
      if (isInterrupted || (deadline && hasPassed(deadline))) {
        this.waiters.unlink(waiter.node);
        this.serve();
        return isInterrupted ? "interrupted" : "timeout";
      }
      yield* park(this.blocker, deadline);
    }
    if (this.heir === waiter) this.heir = undefined;
    return "signalled";
  }

  /** Grants requests in order, up to the first that must go on waiting. */
  serve(): void {
    for (let next = this.first(); next && this.grant(next.request, next.strand); next = this.first()) this.admit();
  }

  /** Ends the wait of the first in line. */
  admit(): Waiter<Request> | null {
    const waiter = this.first();
    if (waiter === null) return null;
    this.waiters.poll(0);
    waiter.isServed = true;
    this.heir = waiter;
    wake(waiter.strand);
    return waiter;
  }

  /** An heir that waits in place cannot run before `strand` has. So `revoke` takes its grant back, and they swap. */
  overtake(strand: Strand, revoke: (request: Request, strand: Strand) => void): void {
    const { heir } = this;
    const waiter = heir?.strand.inPlaceSite && this.list().find((each) => each.strand === strand);
    if (!heir || !waiter) return;
    this.heir = undefined;
    heir.isServed = false;
    revoke(heir.request, heir.strand);
    heir.node = this.waiters.add(0, heir);
    this.waiters.unlink(waiter.node!);
    waiter.node = this.waiters.add(0, waiter);
    this.serve();
  }

  list(): Waiter<Request>[] {
    return Array.from(this.waiters.nodes(0), (node) => node.element);
  }

  /** A thread that has been interrupted has left the line, even if it has not run since. */
  private first(): Waiter<Request> | null {
    while (this.size > 0 && isCalledAway(this.waiters.peek(0)!)) this.waiters.poll(0);
    return this.waiters.peek(0);
  }
}
