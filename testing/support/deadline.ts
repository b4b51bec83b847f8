import { checkpoint } from "../../runtime/threads/in-place.ts";

export const TIMED_OUT: unique symbol = Symbol("timed out");

interface Vm {
  runInNewContext(code: string, context: object, options: { timeout: number }): unknown;
}
interface Globals {
  readonly process?: { getBuiltinModule?(name: string): unknown };
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Runs the action, and stops it when its time is up. A host without Node's `vm` can only tell afterwards. */
export function runWithin<T>(millis: number, action: () => T): T | typeof TIMED_OUT {
  const vm = (globalThis as Globals).process?.getBuiltinModule?.("node:vm") as Vm | undefined;
  const start = Date.now();
  if (!vm) {
    const result = action();
    return Date.now() - start > millis ? TIMED_OUT : result;
  }
  // `vm` would write its own line into the stack of an error that passed through it.
  let outcome: { value: T } | { thrown: unknown } | undefined;
  const run = (): void => {
    try {
      outcome = { value: action() };
    } catch (thrown) {
      outcome = { thrown };
    }
  };
  const restoreThreads = checkpoint();
  try {
    vm.runInNewContext("run()", { run }, { timeout: Math.min(Math.max(Math.ceil(millis), 1), LONGEST_TIMEOUT) });
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    restoreThreads();
  }
  if (!outcome) return TIMED_OUT;
  if ("thrown" in outcome) throw outcome.thrown;
  return outcome.value;
}
