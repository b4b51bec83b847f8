import { caught, Throwable } from "../../runtime/index.ts";
import { clearTimer, deadlineAfter, setTimer } from "../../runtime/threads/clock.ts";
import { interrupt, leaveLine } from "../../runtime/threads/scheduler.ts";
import { current, Strand } from "../../runtime/threads/strand.ts";

export interface Alarm {
  /** Turns it off, and tells whether it rang. If so, that clears the interrupt status. */
  stop(): boolean;
}

/** Interrupts the current thread if it is still waiting, or waits again, after that time. */
export function interruptAfter(millis: number): Alarm {
  const target = current.strand;
  // It is no live thread, so the test cannot see it.
  const watcher = new Strand("timeout", 0);
  watcher.state = "parked";
  watcher.steps = ring(target);
  setTimer(watcher, deadlineAfter(millis));
  return {
    stop() {
      clearTimer(watcher);
      if (watcher.state === "ready") leaveLine(watcher);
      if (watcher.hasRun) target.isInterrupted = false;
      return watcher.hasRun;
    },
  };
}

function* ring(target: Strand): Generator<void, void, void> {
  interrupt(target);
}

/** Runs the body under an alarm. If it is late, what it threw is suppressed by `timedOut`. */
export function failIfLate(millis: number, body: () => void, timedOut: () => Throwable): void {
  const start = performance.now();
  const alarm = interruptAfter(millis);
  let failure: { readonly thrown: unknown } | undefined;
  try {
    body();
  } catch (thrown) {
    failure = { thrown: caught(thrown) };
  }
  const isLate = alarm.stop() || performance.now() - start > millis;
  if (failure && !(isLate && failure.thrown instanceof Throwable)) throw failure.thrown;
  if (!isLate) return;
  const error = timedOut();
  if (failure) error.addSuppressed(failure.thrown as Throwable);
  throw error;
}
