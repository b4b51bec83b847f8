// Node cannot ask how much input is waiting, so a file is measured, and a pipe or terminal is read ahead.
import { builtin, errorCode } from "./node-api.ts";

const PIPE_CAPACITY = 1 << 16;

let readAhead: Uint8Array = new Uint8Array(0);
let measure: (() => number) | undefined;
let consumed = 0;

export function readInput(buffer: Uint8Array, readBlocking: () => number): number {
  const early = Math.min(buffer.length, readAhead.length);
  buffer.set(readAhead.subarray(0, early));
  readAhead = readAhead.subarray(early);
  const count = early || readBlocking();
  consumed = count === 0 ? Infinity : consumed + count;
  return count;
}

export function availableInput(): number {
  try {
    return readAhead.length || (measure ??= chooseMeasure())();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    // Either nothing is waiting, or this kind of input cannot be opened a second time.
    measure ??= () => 0;
    return 0;
  }
}

function chooseMeasure(): () => number {
  const { constants, fstatSync, openSync, readSync } = builtin("fs");
  if (fstatSync(0).isFile()) return () => Math.max(0, fstatSync(0).size - consumed);
  // Only Linux gives a second descriptor with a mode of its own.
  const descriptor = openSync("/proc/self/fd/0", constants.O_RDONLY | constants.O_NONBLOCK);
  const chunk = new Uint8Array(PIPE_CAPACITY);
  return () => (readAhead = chunk.subarray(0, readSync(descriptor, chunk, 0, chunk.length, null))).length;
}
