import { exitState } from "../host/exit.ts";
import { errorStream, setOutputBuffering } from "../host/output.ts";
import { Throwable } from "../java/lang/Throwable.ts";
import { programEnd } from "../threads/strand.ts";
import { caught } from "./caught.ts";
import { settings, type RunOptions } from "./settings.ts";
import { setTraceDepth } from "./stack-frames.ts";
import { componentKey, stringInfo, type TaggedArray } from "./type-info.ts";
import { takeUntranslated, UntranslatedError } from "./untranslated.ts";

/** Each frame costs time whenever an exception is made, so this is less than the JVM's 1,024. */
const STACK_TRACE_DEPTH = 256;

/** Runs a program as the `java` launcher does, and returns its exit status. */
export function runMain(main: (args: string[]) => void, args: readonly string[], options: RunOptions = {}): number {
  const finish = begin(options);
  try {
    main(javaArguments(args));
    programEnd.awaitInPlace?.();
    return statusAfterReturn();
  } catch (thrown) {
    return statusAfterThrow(thrown);
  } finally {
    finish();
  }
}

/** Like `runMain`, for a program that starts by loading a module with top-level statements. */
export async function runModule(
  load: (args: string[]) => Promise<void>,
  args: readonly string[],
  options: RunOptions = {},
): Promise<number> {
  const finish = begin(options);
  try {
    await load(javaArguments(args));
    await programEnd.await?.();
    return statusAfterReturn();
  } catch (thrown) {
    return statusAfterThrow(thrown);
  } finally {
    finish();
  }
}

/** A `finally` can discard the error of untranslated code, and the run must not then pass for a good one. */
function statusAfterReturn(): number {
  if (exitState.status !== undefined) return exitState.status;
  const reached = takeUntranslated();
  if (reached === undefined) return 0;
  reportUntranslated(reached);
  return 1;
}

function statusAfterThrow(thrown: unknown): number {
  if (exitState.status === undefined) reportUncaught(caught(thrown));
  return exitState.status ?? 1;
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
  takeUntranslated();
  const restoreDepth = setTraceDepth(STACK_TRACE_DEPTH);
  exitState.isInMain = true;
  setOutputBuffering(true);
  return () => {
    setOutputBuffering(false);
    restoreDepth();
    exitState.isInMain = false;
    exitState.status = undefined;
  };
}

function reportUncaught(failure: unknown): void {
  if (failure instanceof UntranslatedError) return reportUntranslated(failure.message);
  errorStream.print('Exception in thread "main" ');
  if (!(failure instanceof Throwable)) {
    errorStream.print(`${failure instanceof Error ? failure.stack : String(failure)}\n`);
    return;
  }
  try {
    failure.printStackTrace();
  } catch (thrown) {
    const second = caught(thrown);
    const name = second instanceof Error ? second.name : String(second);
    errorStream.print(`\nException: ${name} thrown from the UncaughtExceptionHandler in thread "main"\n`);
  }
}
