// Threads take turns, first come first served. One runs until it parks, gives way, or has spun for its slice.
import { sharedMonitors } from "../core/monitors.ts";
import { exitByThrowing, exitState } from "../host/exit.ts";
import { clearTimer, clock, firstTimer, realNow, setTimer } from "./clock.ts";
import { publishMonitors } from "./monitor-waits.ts";
import { current, type Blocker, type Deadline, type Steps, type Strand } from "./strand.ts";

const SPINS_IN_SLICE = 100;
/** What a turn and a round of a spinning loop add to the virtual clock, in milliseconds. */
const TURN_COST = 0.001;
const SPIN_COST = 0.0001;
/** While threads stay busy, a timer waits at most this long for the virtual clock to catch up with the real one. */
const MAX_LATENESS = 200;

/** Where the main thread waits once `main` is over. */
export const AWAITS_THE_REST: Blocker = { describe: () => "for the other threads to end" };

/** The threads that have started and not ended, in that order. */
export const liveStrands: Set<Strand> = new Set();

export const scheduler: {
  nonDaemons: number;
  /** How many threads are running inside one another's waits. */
  depth: number;
  /** Hears that a thread has become ready while none was running. */
  onWork?(): void;
  /** Hears that all but one of the threads that are no daemons have ended. */
  onOneLeft?(): void;
} = { nonDaemons: 0, depth: 0 };

let firstReady: Strand | undefined;
let lastReady: Strand | undefined;
let spins = 0;
/** The turns that have been taken since a timer was first seen to be late. */
let lateTurns = 0;
let probe: { trace?: Error } | undefined;

/** An error that leaves `steps` ends the program, so they handle Java's exceptions themselves. */
export function admit(strand: Strand, steps: Steps<void>): void {
  strand.steps = steps;
  liveStrands.add(strand);
  if (!strand.isDaemon) scheduler.nonDaemons++;
}

export function makeReady(strand: Strand): void {
  strand.state = "ready";
  strand.blocker = undefined;
  if (lastReady) lastReady.nextReady = strand;
  else firstReady = strand;
  lastReady = strand;
  if (scheduler.depth === 0) scheduler.onWork?.();
}

/** Takes a thread out of the line for a turn, if it is in it. */
export function leaveLine(strand: Strand): void {
  let before: Strand | undefined;
  for (let next = firstReady; next !== strand; next = next.nextReady) {
    if (!next) return;
    before = next;
  }
  if (before) before.nextReady = strand.nextReady;
  else firstReady = strand.nextReady;
  if (lastReady === strand) lastReady = before;
  strand.nextReady = undefined;
}

/** Ends a thread's `park`, if it is in one. */
export function wake(strand: Strand): void {
  if (strand.state !== "parked") return;
  clearTimer(strand);
  makeReady(strand);
}

export function interrupt(strand: Strand): void {
  strand.isInterrupted = true;
  wake(strand);
}

/** Waits for `wake`, an interrupt or the deadline. The caller tests its condition again. */
export function* park(blocker: Blocker, deadline?: Deadline): Steps<void> {
  const { strand } = current;
  strand.state = "parked";
  strand.blocker = blocker;
  if (deadline) setTimer(strand, deadline);
  do yield;
  while (answersProbe());
}

/** Lets every thread that is ready have a turn. */
export function* giveWay(): Steps<void> {
  makeReady(current.strand);
  do yield;
  while (answersProbe());
}

let noSteps: Steps<void> | undefined;

/** One round of a loop that may be waiting for another thread. Most rounds make no generator. */
export function spin(): Steps<void> {
  clock.virtual += SPIN_COST;
  // Reading the real clock costs as much as a light round, and only slow rounds make a timer late.
  const checksClock = ++spins < 4 || spins % 32 === 0;
  return spins >= SPINS_IN_SLICE || (checksClock && isTimerLate()) ? giveWay() : (noSteps ??= nothing());
}

function* nothing(): Steps<void> {}

function answersProbe(): boolean {
  if (probe) probe.trace = new Error();
  return probe !== undefined;
}

/** An error whose stack is that of a thread that is not running. It is made on demand, so that waiting stays cheap. */
export function traceOf(strand: Strand): Error | undefined {
  const isPaused = strand.hasRun && (strand.state === "parked" || strand.state === "ready");
  if (strand.inPlaceSite || !isPaused) return strand.inPlaceSite;
  const asked: { trace?: Error } = (probe = {});
  try {
    strand.steps?.next();
  } finally {
    probe = undefined;
  }
  return asked.trace;
}

function isTimerLate(): boolean {
  const timer = firstTimer();
  return timer !== undefined && realNow() > timer.deadline!.real + MAX_LATENESS;
}

/**
 * The thread whose turn it is; or the milliseconds to wait before asking again; or undefined if every thread waits for
 * another.
 */
export function takeTurn(): Strand | number | undefined {
  // A `finally` may have discarded the error of an exit.
  if (exitState.status !== undefined) exitByThrowing(exitState.status);
  clock.virtual += TURN_COST;
  spins = 0;
  const timer = firstTimer();
  if (timer) {
    const { virtual, real } = timer.deadline!;
    const left = real - realNow();
    lateTurns = left < -MAX_LATENESS ? lateTurns + 1 : 0;
    // After a stall of the machine, the threads that were ready still go first.
    if (!firstReady || virtual <= clock.virtual || lateTurns > 2 * liveStrands.size + 8) {
      if (left > 0) return left;
      clock.virtual = Math.max(clock.virtual, virtual);
      lateTurns = 0;
      wake(timer);
    }
  }
  const strand = firstReady;
  if (!strand) return undefined;
  firstReady = strand.nextReady;
  strand.nextReady = undefined;
  if (!firstReady) lastReady = undefined;
  return strand;
}

/** Runs a thread until it next waits. */
export function resume(strand: Strand): void {
  const outer = current.strand;
  current.strand = strand;
  strand.state = "running";
  strand.hasRun = true;
  scheduler.depth++;
  let isDone: boolean | undefined = true;
  try {
    isDone = strand.steps!.next().done;
  } finally {
    scheduler.depth--;
    current.strand = outer;
    if (isDone) retire(strand);
    else publishMonitors(strand);
  }
}

export function retire(strand: Strand): void {
  if (liveStrands.delete(strand) && !strand.isDaemon && --scheduler.nonDaemons === 1) scheduler.onOneLeft?.();
  strand.steps = undefined;
  strand.state = "ended";
}

/** Drops every thread where it stands, as the end of a JVM does. */
export function halt(): void {
  scheduler.onOneLeft = undefined;
  sharedMonitors.clear();
  for (let timer = firstTimer(); timer; timer = firstTimer()) clearTimer(timer);
  for (const strand of liveStrands) retire(strand);
  while (firstReady) [firstReady.nextReady, firstReady] = [undefined, firstReady.nextReady];
  lastReady = undefined;
}
