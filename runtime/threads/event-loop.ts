// Runs threads from the host's event loop, which gets its own turn whenever they all wait, and between slices of time.
import { caught } from "../core/caught.ts";
import { settings } from "../core/settings.ts";
import { exitState } from "../host/exit.ts";
import { host } from "../host/index.ts";
import { flushOutput } from "../host/output.ts";
import { Throwable } from "../java/lang/Throwable.ts";
import { clock, firstTimer, realNow } from "./clock.ts";
import { deadlock } from "./deadlock.ts";
import { blocking, runOneTurn } from "./in-place.ts";
import { afterMain, shutDown } from "./program-end.ts";
import { admit, halt, liveStrands, makeReady, resume, scheduler, takeTurn } from "./scheduler.ts";
import { current, mainStrand, running, Strand, threading, type ProgramEnd, type Steps } from "./strand.ts";

const SLICE_MILLIS = 20;
const TURNS_BETWEEN_CLOCK_READS = 16;
const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** A shorter pause between the host's calls does not show on the virtual clock. */
const NOTICEABLE_PAUSE = 5;

interface Call {
  promise?: Promise<unknown>;
  isWholeMain?: boolean;
  failure?: { readonly thrown: unknown };
}

/** Rejects each promise that depends on a thread. */
const pending = new Set<(failure: unknown) => void>();
/** The last promised call that ran as the main thread. */
let mainCall: Call | undefined;
let timeout: ReturnType<typeof setTimeout> | undefined;
let isDriveQueued = false;
let idleSince: number | undefined;
let hostCalls = 0;
/** The threads that run promised calls. */
const callers = new WeakSet<Strand>();
let watchesHost = false;

export function startThread(strand: Strand, steps: Steps<void>): void {
  connect();
  admit(strand, steps);
  makeReady(strand);
}

const programEnd: ProgramEnd = {
  markAsMain(result): void {
    if (mainCall && mainCall.promise === result) mainCall.isWholeMain = true;
  },
  awaitMainInPlace,
  afterMain: (failure) => promised(afterMain(failure)),
  shutDown: (status) => blocking(shutDown(status)),
  halt(): void {
    haltAll();
    clearTimeout(timeout);
    pending.clear();
    mainCall = idleSince = undefined;
  },
};

export function connect(): void {
  scheduler.onWork = queueDrive;
  threading.programEnd = programEnd;
}

function haltAll(): void {
  halt();
  mainStrand.heldLocks.length = 0;
  mainStrand.releasedLock = mainStrand.blocker = undefined;
  returnMain();
}

/**
 * Starts steps at once, and gives their result as a promise. They run as the main thread, or as a new one while an
 * earlier call still has that.
 */
export function promised<T>(steps: Steps<T>): Promise<T> {
  connect();
  const isFromHost = scheduler.depth === 0;
  const borrowsMain = isFromHost && current.strand === mainStrand && mainStrand.heldLocks.length === 0;
  const strand = borrowsMain ? mainStrand : new Strand(`host-${++hostCalls}`);
  const call: Call = {};
  if (borrowsMain) mainCall = call;
  strand.awaitedAt = settings.options.fragmentFile === undefined ? undefined : new Error();
  return (call.promise = new Promise<T>((resolve, reject) => {
    function fail(thrown: unknown): void {
      call.failure = { thrown };
      reject(thrown);
    }
    // Stack traces end at this name.
    function* $live(): Steps<void> {
      try {
        resolve(yield* endingProgram(call, steps));
      } catch (thrown) {
        fail(caught(thrown));
      }
      pending.delete(fail);
    }
    pending.add(fail);
    callers.add(strand);
    admit(strand, $live());
    if (!isFromHost) return makeReady(strand);
    catchUp();
    if (borrowsMain) current.strand = running("host");
    guarded(() => resume(strand));
    queueDrive();
  }));
}

/** A promise of something that threads bring about. Until then even daemon threads keep the host alive. */
export function awaitedByHost(listen: (resolve: () => void) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    pending.add(reject);
    listen(() => {
      pending.delete(reject);
      resolve();
      queueDrive();
    });
    queueDrive();
  });
}

function* endingProgram<T>(call: Call, steps: Steps<T>): Steps<T> {
  let result: T;
  try {
    result = yield* steps;
  } catch (thrown) {
    const failure = caught(thrown);
    if (call.isWholeMain && failure instanceof Throwable) yield* afterMain(failure);
    throw failure;
  }
  if (call.isWholeMain) yield* afterMain(undefined);
  return result;
}

/** Has the main thread run the host's own calls again, once no promised call has it. */
function returnMain(): void {
  if (mainStrand.state !== "ended") return;
  mainStrand.state = "running";
  current.strand = mainStrand;
}

function catchUp(): void {
  const pause = realNow() - (idleSince ?? Infinity);
  if (pause > NOTICEABLE_PAUSE && firstTimer()) clock.virtual += pause;
  idleSince = undefined;
}

function queueDrive(): void {
  if (isDriveQueued || (settings.options.pausesThreads && pending.size === 0)) return;
  isDriveQueued = true;
  void Promise.resolve().then(() => guarded(drive));
}

/** What a thread could not handle, such as an exit or a deadlock, ends them all. */
function guarded(work: () => void): void {
  try {
    work();
  } catch (failure) {
    haltAll();
    const rejects = [...pending];
    pending.clear();
    if (rejects.length === 0) throw failure;
    for (const reject of rejects) reject(failure);
  } finally {
    returnMain();
  }
}

function drive(): void {
  clearTimeout(timeout);
  try {
    const delay = runSlice();
    if (delay === undefined) return watchHost();
    flushOutput();
    idleSince = realNow();
    timeout = setTimeout(queueDrive, Math.min(Math.ceil(delay), LONGEST_TIMEOUT));
    // Daemon threads keep Node no more alive than they do a JVM.
    if (scheduler.nonDaemons === 0 && pending.size === 0) (timeout as { unref?(): void }).unref?.();
  } finally {
    isDriveQueued = false;
  }
}

/** A call that waits for ever may still be freed by the host's next one, until the host too has nothing left to do. */
function watchHost(): void {
  if (watchesHost || pending.size === 0) return;
  watchesHost = true;
  host.onceIdle?.(() => {
    watchesHost = false;
    // Another listener may have made a call just now.
    if (isDriveQueued || firstTimer() || ![...liveStrands].some((strand) => callers.has(strand))) return;
    guarded(() => {
      throw deadlock();
    });
  });
}

/** Returns when to go on, or undefined if only the host can bring that about. */
function runSlice(): number | undefined {
  const end = realNow() + SLICE_MILLIS;
  for (let turn = 1; ; turn++) {
    // The caller that awaited the main thread is that thread, and goes on before any other.
    if (mainStrand.state === "ended") return 0;
    if (turn % TURNS_BETWEEN_CLOCK_READS === 0 && realNow() > end) return 0;
    const next = takeTurn();
    if (next === undefined && exitState.isInMain && (scheduler.onOneLeft || mainStrand.state === "parked"))
      throw deadlock();
    if (typeof next !== "object") return next;
    if (next.state === "ready") resume(next);
  }
}

function awaitMainInPlace(): void {
  const call = mainCall;
  if (!call) return;
  mainCall = undefined;
  // Its failure is thrown here instead.
  call.promise?.catch(() => {});
  scheduler.depth++;
  try {
    while (mainStrand.steps) runOneTurn();
  } finally {
    scheduler.depth--;
    returnMain();
  }
  if (call.failure) throw call.failure.thrown;
}
