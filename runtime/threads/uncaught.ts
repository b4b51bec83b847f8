// What the JVM prints of an exception that ends a thread.
import { caught } from "../core/caught.ts";
import { infoOfValue } from "../core/type-info.ts";
import { errorStream } from "../host/output.ts";
import { Throwable } from "../java/lang/Throwable.ts";

export function printUncaught(threadName: string, failure: Throwable): void {
  errorStream.print(`Exception in thread "${threadName}" `);
  failure.printStackTrace();
}

/** What a handler throws is only mentioned. An error that is no Java exception passes. */
export function printHandlerFailure(threadName: string, thrown: unknown): void {
  const failure = caught(thrown);
  if (!(failure instanceof Throwable)) throw failure;
  const { name } = infoOfValue(failure);
  errorStream.print(`\nException: ${name} thrown from the UncaughtExceptionHandler in thread "${threadName}"\n`);
}
