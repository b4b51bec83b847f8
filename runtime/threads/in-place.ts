/**
 * Waits where the code cannot suspend, as in a constructor: the other threads run on top of this one's frames. That
 * blocks the host, and fails if one of them must wait in the same way for a thread that lies beneath it.
 */
import { exitMonitor } from "../core/monitors.ts";
import { host } from "../host/index.ts";
import { flushOutput } from "../host/output.ts";
import { clearTimer, clock, realNow } from "./clock.ts";
import { buriedThread, deadlock, halfInitialized, tooManyInPlace } from "./deadlock.ts";
import { publishMonitors } from "./monitor-waits.ts";
import { leaveLine, resume, retire, scheduler, takeTurn } from "./scheduler.ts";
import { current, threading, type Steps, type Strand } from "./strand.ts";

/** How long a thread may go on polling while one beneath it could run, in milliseconds. */
const PATIENCE = 10_000;
const POLLS_BEFORE_GIVING_UP = 100;

/** With so many waits on the stack, a thread that only pauses lets no other run on top of it. */
const DEEP_NESTING = 200;
/** The calls for which the stack must have room, for one more thread to run on top of those. */
const SPARE_FRAMES = 1500;
/** A thread that has paused alone so often, and for so many milliseconds, may be polling for the work of another. */
const POLLING = { pauses: 16, millis: 2000 };
const YIELD_MILLIS = 0.02;
const LONGEST_SLEEP_ALONE = 60_000;

/** The pauses that a static initializer, the holder of a monitor, or a deeply nested thread has taken alone. */
const pausesAlone = new WeakMap<object, { pauses: number; millis: number }>();
/** The stack has been deep, so the waits whose time is up return before more threads get on it. */
let isUnwinding = false;

/** The threads that wait in place, outermost first. */
const waiting: Strand[] = [];
/** Those of them whose turn came while another lay on top. */
const passedOver = new Map<Strand, { readonly since: number; polls: number }>();

/** Runs steps to their end, without suspending the caller. */
export function blocking<T>(steps: Steps<T>): T {
  let step = steps.next();
  if (step.done) return step.value;
  const { strand } = current;
  const site = new Error();
  do {
    awaitTurn(strand, site);
    step = steps.next();
  } while (!step.done);
  return step.value;
}
threading.blocking = blocking;

function awaitTurn(self: Strand, site: Error): void {
  publishMonitors(self);
  self.inPlaceSite = site;
  waiting.push(self);
  scheduler.depth++;
  try {
    const isDeep = waiting.length > DEEP_NESTING;
    // A thread on top of this one could not wait in place for its monitors.
    if ((isDeep || self.initialization || self.heldLocks.length > 0) && mayPauseAlone(self)) {
      pauseAlone(self);
      isUnwinding = isDeep;
    } else {
      if (isDeep && !hasStackFor(SPARE_FRAMES)) throw tooManyInPlace(waiting);
      runOthers(self);
    }
  } catch (failure) {
    self.releasedLock = undefined;
    throw failure;
  } finally {
    scheduler.depth--;
    waiting.pop();
    stopWaiting(self);
  }
}

function stopWaiting(self: Strand): void {
  clearTimer(self);
  if (self.state === "ready" && !passedOver.delete(self)) leaveLine(self);
  self.inPlaceSite = self.blocker = undefined;
  self.state = "running";
}

/** Returns what mends the scheduler after the host has stopped the running code without its `finally` blocks. */
export function checkpoint(): () => void {
  const { strand } = current;
  const [depth, waits, monitor, { initialization }] = [
    scheduler.depth,
    waiting.length,
    strand.heldLocks.length,
    strand,
  ];
  return () => {
    for (const stopped of new Set([...waiting.splice(waits), current.strand, strand])) {
      stopWaiting(stopped);
      if (stopped !== strand) retire(stopped);
    }
    scheduler.depth = depth;
    current.strand = strand;
    strand.initialization = initialization;
    if (strand.releasedLock !== undefined) strand.heldLocks.length = monitor;
    strand.releasedLock = undefined;
    exitMonitor(monitor);
  };
}

function runOthers(self: Strand): void {
  for (const [buried, wait] of passedOver) {
    if (++wait.polls > POLLS_BEFORE_GIVING_UP && realNow() > wait.since + PATIENCE) throw buriedThread(self, buried);
  }
  // No other thread may see a class that is half initialized (JLS §12.4.2).
  const unseals: (() => void)[] = [];
  for (let running = self.initialization; running; running = running.outer) {
    const { className } = running;
    unseals.push(
      running.seal(() => {
        throw halfInitialized(className, current.strand, self);
      }),
    );
  }
  try {
    isUnwinding = false;
    while (!passedOver.has(self)) {
      self.blocker?.overtake?.(self);
      runOneTurn();
      isUnwinding &&= pauseLeft(self) <= 0;
      if (isUnwinding) return pauseAlone(self);
    }
  } finally {
    for (const unseal of unseals) unseal();
  }
}

/** For how many milliseconds a thread goes on waiting, if no other thread does anything. */
function pauseLeft({ state, blocker, deadline }: Strand): number {
  if (state === "ready") return 0;
  return blocker?.isSleep && deadline ? deadline.virtual - clock.virtual : Infinity;
}

function mayPauseAlone(self: Strand): boolean {
  const millis = pauseLeft(self);
  if (millis > LONGEST_SLEEP_ALONE) return false;
  const key = self.initialization ?? self;
  const taken = pausesAlone.get(key) ?? { pauses: 0, millis: 0 };
  pausesAlone.set(key, taken);
  taken.millis += Math.max(millis, YIELD_MILLIS);
  return ++taken.pauses <= POLLING.pauses || taken.millis <= POLLING.millis;
}

function pauseAlone({ deadline }: Strand): void {
  if (!deadline) return;
  flushOutput();
  while (realNow() < deadline.real) host.sleep(Math.max(0, deadline.real - realNow()));
  clock.virtual = Math.max(clock.virtual, deadline.virtual);
}

function hasStackFor(frames: number): boolean {
  const descend = (left: number): number => (left === 0 ? 0 : descend(left - 1) + 1);
  try {
    return descend(frames) === frames;
  } catch {
    return false;
  }
}

export function runOneTurn(): void {
  const next = takeTurn();
  if (next === undefined) {
    const [buried] = passedOver.keys();
    passedOver.clear();
    throw buried ? buriedThread(waiting.at(-1)!, buried) : deadlock(waiting);
  }
  if (typeof next === "number") {
    flushOutput();
    host.sleep(next);
  } else if (next.inPlaceSite) {
    passedOver.set(next, { since: realNow(), polls: 0 });
  } else if (next.state === "ready") {
    resume(next);
  }
}
