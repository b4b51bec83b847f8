/**
 * Blocking I/O on the standard streams. Touching `process.stdout` or `process.stdin` would make a pipe non-blocking
 * under the program that `run` starts.
 */
import { readSync, writeSync } from "node:fs";
import { errorCodeOf } from "./errors.ts";

export const STDOUT = 1;
export const STDERR = 2;

/** A reader that has left, as `head` does, is no error. */
export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (errorCodeOf(error) !== "EPIPE") throw error;
  }
}

export function readStandardInput(): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.alloc(65_536);
  try {
    for (let count; (count = whenReady(() => readSync(0, buffer))) > 0;) {
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    }
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCodeOf(error) !== "EOF") throw error;
  }
  return Buffer.concat(chunks);
}

/** The process that started this one may have left the descriptor non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCodeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
