import { checkpoint } from "../../runtime/threads/in-place.ts";
import { interruptAfter } from "./alarm.ts";

export const TIMED_OUT: unique symbol = Symbol("timed out");

interface Vm {
  runInNewContext(code: string, context: object, options: { timeout: number }): unknown;
}
interface Globals {
  readonly process?: { getBuiltinModule?(name: string): unknown };
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** An interrupt leaves locks and queues in order, so it gets this long to work before the action is stopped. */
const GRACE_MILLIS = 50;

/** Runs the action, and interrupts and then stops it when its time is up. Only Node's `vm` can stop it. */
export function runWithin<T>(millis: number, action: () => T): T | typeof TIMED_OUT {
  let took = 0;
  // `vm` would write its own line into the stack of an error that passed through it.
  let outcome: { value: T } | { thrown: unknown } | undefined;
  const run = (): void => {
    const start = performance.now();
    try {
      outcome = { value: action() };
    } catch (thrown) {
      outcome = { thrown };
    }
    took = performance.now() - start;
  };
  const alarm = interruptAfter(millis);
  stopAfter(Math.max(millis, 0) + GRACE_MILLIS, run);
  if (alarm.stop() || !outcome || took > millis) return TIMED_OUT;
  if ("thrown" in outcome) throw outcome.thrown;
  return outcome.value;
}

function stopAfter(millis: number, run: () => void): void {
  const vm = (globalThis as Globals).process?.getBuiltinModule?.("node:vm") as Vm | undefined;
  if (!vm) return run();
  const restoreThreads = checkpoint();
  try {
    vm.runInNewContext("run()", { run }, { timeout: Math.min(Math.ceil(millis), LONGEST_TIMEOUT) });
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    restoreThreads();
  }
}
