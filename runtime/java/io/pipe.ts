import type { int } from "../../core/primitives.ts";
import { blocking } from "../../threads/in-place.ts";
import { current, type Steps, type Strand } from "../../threads/strand.ts";
import { WaitQueue } from "../../threads/wait-queue.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import type { Thread } from "../lang/Thread.ts";
import { InterruptedIOException } from "./InterruptedIOException.ts";
import { IOException } from "./IOException.ts";

export const PIPE_SIZE = 1024;
const LARGEST_BACKLOG = 1 << 24;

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

/**
 * The state of a pipe of bytes or characters. A reader may have to wait in place. If the writer did too, one would
 * bury the other: what does not fit goes to a backlog instead.
 */
export class Pipe {
  private readonly ring: Ring;
  private isConnected = false;
  private isClosedByReader = false;
  private isClosedByWriter = false;
  private backlog: int[] = [];
  private backlogStart = 0;
  private reader: Strand | undefined = undefined;
  private writer: Strand | undefined = undefined;
  private readonly waiters = new WaitQueue({ describe: () => "for the other end of a pipe" });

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
    this.checkWritable();
    if (hasEnded(this.reader)) throw new IOException("Read end dead");
    this.writer = current.strand;
    while (this.backlog.length >= LARGEST_BACKLOG) blocking(this.await(this.reader));
    if (this.ring.in === this.ring.out) this.backlog.push(value);
    else this.store(value);
    this.waiters.signalAll();
  }

  /** The next element without its sign, or -1 at the end. */
  take(): int {
    const { ring } = this;
    this.checkReadable();
    if (ring.in < 0) blocking(this.$awaitInput());
    this.reader = current.strand;
    if (ring.in < 0) return -1;
    const value = ring.buffer[ring.out];
    ring.out = (ring.out + 1) % ring.buffer.length;
    if (ring.out === ring.in) ring.in = -1;
    if (this.backlog.length > 0) this.store(this.backlog[this.backlogStart++]);
    if (this.backlogStart > 0 && this.backlogStart === this.backlog.length) this.dropBacklog();
    return value < 0 ? value & 0xff : value;
  }

  /** Waits for an element or the end. */
  *$awaitInput(): Steps<void> {
    const isAwaited = (): boolean => this.ring.in < 0 && !this.isClosedByWriter;
    this.checkReadable();
    if (isAwaited() && hasEnded(this.writer)) throw new IOException("Write end dead");
    this.reader = current.strand;
    while (isAwaited()) yield* this.await(this.writer);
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
    this.dropBacklog();
  }

  closeWriter(): void {
    this.isClosedByWriter = true;
    this.waiters.signalAll();
  }

  private store(value: int): void {
    const { ring } = this;
    if (ring.in < 0) ring.in = ring.out = 0;
    ring.buffer[ring.in] = value;
    ring.in = (ring.in + 1) % ring.buffer.length;
  }

  private dropBacklog(): void {
    this.backlog = [];
    this.backlogStart = 0;
    this.waiters.signalAll();
  }

  private *await(other: Strand | undefined): Steps<void> {
    if (hasEnded(other)) throw new IOException("Pipe broken");
    const watchers = (other?.thread as Thread | undefined)?.$watchers();
    watchers?.add(this.waiters);
    const outcome = yield* this.waiters.wait(true);
    if (this.waiters.size === 0) watchers?.delete(this.waiters);
    if (outcome !== "interrupted") return;
    current.strand.isInterrupted = false;
    throw new InterruptedIOException();
  }
}

export function whileConnected<T>(end: T | null): T {
  if (end === null) throw new IOException("Pipe not connected");
  return end;
}

const hasEnded = (strand: Strand | undefined): boolean => (strand?.thread as Thread | undefined)?.isAlive() === false;
