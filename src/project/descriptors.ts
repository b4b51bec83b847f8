/**
 * Blocking I/O on the standard streams. Touching `process.stdout` or `process.stdin` would make a pipe non-blocking
 * under the program that `run` starts.
 */
import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { MAX_FILE_BYTES } from "../syntax/limits.ts";
import { errorCodeOf } from "./errors.ts";

const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** A reader that has left, as `head` does, is no error. */
export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    // Windows reports a closed pipe as the end of a file.
    if (errorCodeOf(error) !== "EPIPE" && errorCodeOf(error) !== "EOF") throw error;
  }
}

export const readStandardInput = (): Uint8Array => readUpTo(STDIN, MAX_FILE_BYTES);

/** The bytes of a source file, or enough of them to show that it is too large. */
export function readSourceFile(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    return readUpTo(descriptor, MAX_FILE_BYTES);
  } finally {
    closeSync(descriptor);
  }
}

/** Stops soon after `limit` bytes, since a pipe or a device may never end. */
function readUpTo(descriptor: number, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(65_536);
  try {
    for (
      let count, total = 0;
      total <= limit && (count = whenReady(() => readSync(descriptor, buffer))) > 0;
      total += count
    ) {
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
