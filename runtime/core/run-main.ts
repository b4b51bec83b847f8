import { exitState } from "../host/exit.ts";
import { errorStream, setOutputBuffering } from "../host/output.ts";
import { Throwable } from "../java/lang/Throwable.ts";
import { mainStrand, programState, threading } from "../threads/strand.ts";
import { printHandlerFailure, printUncaught } from "../threads/uncaught.ts";
import { caught } from "./caught.ts";
import { classlessMethodOf } from "./classless-frames.ts";
import { exitMonitor } from "./monitors.ts";
import { settings, type RunOptions } from "./settings.ts";
import { classless, setTraceDepth } from "./stack-frames.ts";
import { componentKey, stringInfo, type TaggedArray } from "./type-info.ts";
import { takeUntranslated, UntranslatedError } from "./untranslated.ts";

/** Each frame costs time whenever an exception is made, so this is less than the JVM's 1,024. */
const STACK_TRACE_DEPTH = 256;

/** Runs a program as the `java` launcher does, and returns its exit status. It blocks the host while threads wait. */
export function runMain(main: (args: string[]) => void, args: readonly string[], options: RunOptions = {}): number {
  const finish = begin(options);
  try {
    let failure: Throwable | undefined;
    try {
      const result: unknown = main(javaArguments(args));
      threading.programEnd?.markAsMain(result);
      threading.programEnd?.awaitMainInPlace();
    } catch (thrown) {
      failure = javaFailure(thrown);
    }
    void afterMain(failure);
    threading.programEnd?.awaitMainInPlace();
    return failure ? (exitState.status ?? 1) : statusAfterReturn();
  } catch (thrown) {
    return statusAfterError(thrown);
  } finally {
    finish();
  }
}

/** Like `runMain`, but threads wait on the host's event loop, and `load` may import a module with top-level statements. */
export async function runModule(
  load: (args: string[]) => Promise<void> | void,
  args: readonly string[],
  options: RunOptions = {},
): Promise<number> {
  const finish = begin(options);
  try {
    let failure: Throwable | undefined;
    try {
      // Nothing is awaited needlessly, since other threads would run before the main one has ended.
      const loading = load(javaArguments(args));
      threading.programEnd?.markAsMain(loading);
      if (loading) await loading;
    } catch (thrown) {
      failure = javaFailure(thrown);
    }
    await afterMain(failure);
    return failure ? (exitState.status ?? 1) : statusAfterReturn();
  } catch (thrown) {
    return statusAfterError(thrown);
  } finally {
    finish();
  }
}

/** An exception ends only the main thread. Anything else ends the program, and is thrown on. */
function javaFailure(thrown: unknown): Throwable {
  const failure = caught(thrown);
  if (failure instanceof Throwable) return failure;
  throw failure;
}

function afterMain(failure: Throwable | undefined): Promise<void> | undefined {
  if (exitState.status !== undefined) return undefined;
  // On a full stack, a monitor may never have been left.
  if (!mainStrand.steps) exitMonitor(0);
  if (threading.programEnd) return threading.programEnd.afterMain(failure);
  try {
    if (failure) printUncaught(mainStrand.name, failure);
  } catch (thrown) {
    printHandlerFailure(mainStrand.name, thrown);
  }
  return undefined;
}

/** A `finally` can discard the error of untranslated code, and the run must not then pass for a good one. */
function statusAfterReturn(): number {
  if (exitState.status !== undefined) return exitState.status;
  const reached = takeUntranslated();
  if (reached === undefined) return 0;
  reportUntranslated(reached);
  return 1;
}

function statusAfterError(error: unknown): number {
  if (exitState.status !== undefined) return exitState.status;
  if (error instanceof UntranslatedError) reportUntranslated(error.message);
  else errorStream.print(`Exception in thread "main" ${error instanceof Error ? error.stack : String(error)}\n`);
  return 1;
}

function reportUntranslated(message: string): void {
  errorStream.print(`The program reached untranslated code: ${message}\n`);
}

function javaArguments(args: readonly string[]): string[] {
  const javaArgs: TaggedArray<string> = [...args];
  javaArgs[componentKey] = stringInfo;
  return javaArgs;
}

/** Returns what undoes it. */
function begin(options: RunOptions): () => void {
  settings.options = options;
  classless.methodOf = classlessMethodOf;
  takeUntranslated();
  const restoreDepth = setTraceDepth(STACK_TRACE_DEPTH);
  exitState.isInMain = true;
  setOutputBuffering(true);
  return () => {
    threading.programEnd?.halt();
    programState.clear();
    mainStrand.name = "main";
    mainStrand.isInterrupted = false;
    mainStrand.thread = undefined;
    setOutputBuffering(false);
    restoreDepth();
    exitState.isInMain = false;
    exitState.status = undefined;
  };
}
