import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { IOException } from "./IOException.ts";

export const PIPE_SIZE = 1024;

/** A circular buffer, with the fields that `PipedInputStream` shows to its subclasses. */
export interface Ring {
  buffer: Int8Array | Uint16Array;
  /** Where the next element goes, or -1 while there is none. */
  in: int;
  /** Where the next element comes from. */
  out: int;
}

export function checkedPipeSize(size: int, message: string): int {
  if (size <= 0) throw new IllegalArgumentException(message);
  return size;
}

/** The state of a pipe of bytes or characters whose two ends are on one thread. */
export class Pipe {
  private readonly ring: Ring;
  private isConnected = false;
  private isClosedByReader = false;
  isClosedByWriter = false;

  constructor(ring: Ring) {
    this.ring = ring;
  }

  connect(isWriterConnected: boolean): void {
    if (isWriterConnected || this.isConnected) throw new IOException("Already connected");
    this.isConnected = true;
  }

  count(): int {
    const { ring } = this;
    return ring.in < 0 ? 0 : ring.in - ring.out + (ring.in > ring.out ? 0 : ring.buffer.length);
  }

  put(value: int): void {
    const { ring } = this;
    this.checkWritable();
    if (ring.in === ring.out) throw endlessWait("full");
    if (ring.in < 0) ring.in = ring.out = 0;
    ring.buffer[ring.in] = value;
    ring.in = (ring.in + 1) % ring.buffer.length;
  }

  /** The next element without its sign, or -1 at the end. */
  take(): int {
    const { ring } = this;
    this.checkReadable();
    if (ring.in < 0 && this.isClosedByWriter) return -1;
    if (ring.in < 0) throw endlessWait("empty");
    const value = ring.buffer[ring.out];
    ring.out = (ring.out + 1) % ring.buffer.length;
    if (ring.out === ring.in) ring.in = -1;
    return value < 0 ? value & 0xff : value;
  }

  /** Stores `first`, which has been read already, and what follows it without a wait. */
  takeRest(first: int, target: Int8Array | Uint16Array, offset: int, length: int): int {
    if (first < 0) return -1;
    const count = Math.min(length, 1 + this.count());
    for (let i = 0; i < count; i++) target[offset + i] = i === 0 ? first : this.take();
    return count;
  }

  checkReadable(): void {
    whileConnected(this.isConnected ? this : null);
    if (this.isClosedByReader) throw new IOException("Pipe closed");
  }

  checkWritable(): void {
    this.checkReadable();
    if (this.isClosedByWriter) throw new IOException("Pipe closed");
  }

  closeReader(): void {
    this.isClosedByReader = true;
    this.ring.in = -1;
  }
}

export function whileConnected<T>(end: T | null): T {
  if (end === null) throw new IOException("Pipe not connected");
  return end;
}

function endlessWait(state: string): UnsupportedOperationException {
  return new UnsupportedOperationException(`The pipe is ${state}, and a pipe cannot wait for another thread`);
}
