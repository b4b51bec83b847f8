/**
 * Timers end in the order of a virtual clock, which only the scheduler moves, so a slow machine does not change a run.
 * None ends before its time on the real clock.
 */
import type { Deadline, Strand } from "./strand.ts";

export const clock = { virtual: 0 };

/** A binary heap of the parked threads that have a deadline. */
const timers: Strand[] = [];
let timersSet = 0;

export const realNow = (): number => performance.now();

/** `from` is for a period: the moment at which the last one was due. */
export function deadlineAfter(millis: number, from?: Deadline): Deadline {
  return { virtual: (from?.virtual ?? clock.virtual) + millis, real: (from?.real ?? realNow()) + millis };
}

export const deadlineAfterNanos = (nanos: bigint): Deadline => deadlineAfter(nanos > 0n ? Number(nanos) / 1e6 : 0);

export const hasPassed = ({ virtual, real }: Deadline): boolean => virtual <= clock.virtual && real <= realNow();

/** The thread whose deadline comes first. */
export const firstTimer = (): Strand | undefined => timers[0];

export function setTimer(strand: Strand, deadline: Deadline): void {
  strand.deadline = deadline;
  strand.timerOrder = timersSet++;
  settle(strand, timers.push(strand) - 1);
}

export function clearTimer(strand: Strand): void {
  if (strand.deadline === undefined) return;
  const last = timers.pop()!;
  if (last !== strand) settle(last, strand.timerIndex);
  strand.deadline = undefined;
}

const isBefore = (a: Strand, b: Strand): boolean =>
  (a.deadline!.virtual - b.deadline!.virtual || a.timerOrder - b.timerOrder) < 0;

/** Puts a timer in the heap's free place, and moves it up or down from there. */
function settle(strand: Strand, free: number): void {
  for (;;) {
    const parent = (free - 1) >> 1;
    let next = 2 * free + 1;
    if (next + 1 < timers.length && isBefore(timers[next + 1], timers[next])) next++;
    if (free > 0 && isBefore(strand, timers[parent])) next = parent;
    else if (next >= timers.length || !isBefore(timers[next], strand)) break;
    (timers[free] = timers[next]).timerIndex = free;
    free = next;
  }
  (timers[free] = strand).timerIndex = free;
}
