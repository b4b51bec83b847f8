// The side of a monitor that threads wait on (JLS §17.1, §17.2).
import { enterMonitor, requireMonitor, sharedMonitors, type SharedMonitor } from "../core/monitors.ts";
import { nonNull } from "../core/nulls.ts";
import type { int, long } from "../core/primitives.ts";
import { infoOfValue } from "../core/type-info.ts";
import { deadlineAfter } from "./clock.ts";
import { blocking } from "./in-place.ts";
import { timeoutMillis } from "./sleep.ts";
import { current, type Steps, type Strand } from "./strand.ts";
import { checkInterrupt, WaitQueue } from "./wait-queue.ts";

class Monitor implements SharedMonitor {
  owner: Strand | undefined = undefined;
  readonly waiters: WaitQueue;
  /** The owner, from when the monitor passes to it until it runs. */
  private heir: Strand | undefined = undefined;
  private readonly entrants: WaitQueue;
  private readonly lock: unknown;

  constructor(lock: unknown) {
    this.lock = lock;
    const name = (): string => `a ${infoOfValue(lock).name}`;
    this.waiters = new WaitQueue({ describe: () => `to be notified on ${name()}` });
    this.entrants = new WaitQueue({
      isMonitor: true,
      describe: () => `for the monitor of ${name()}`,
      holder: () => this.owner,
      overtake: (strand) => this.overtake(strand),
    });
  }

  get isTaken(): boolean {
    return this.owner !== undefined && this.owner !== current.strand;
  }

  *acquire(): Steps<void> {
    if (!this.isTaken) return;
    yield* this.entrants.wait(false);
    if (this.heir === current.strand) this.heir = undefined;
    else yield* (sharedMonitors.get(this.lock) as Monitor | undefined)?.acquire() ?? [];
  }

  /** An heir that waits in place cannot run before `strand` has, so it goes back in line. */
  private overtake(strand: Strand): void {
    if (!this.heir?.inPlaceSite) return;
    this.owner = this.heir = strand;
    this.entrants.signalAll();
  }

  acquireInPlace(): void {
    if (this.isTaken) blocking(this.acquire());
  }

  /** The monitor passes straight to the next in line, or a thread that loops could keep it for ever. */
  release(): void {
    this.owner = this.heir = this.entrants.signal();
    if (!this.owner && this.waiters.size === 0) sharedMonitors.delete(this.lock);
  }

  notify(isForAll: boolean): void {
    if (isForAll) this.waiters.signalAll();
    else this.waiters.signal();
  }
}

function monitorOf(lock: unknown): Monitor {
  let monitor = sharedMonitors.get(lock) as Monitor | undefined;
  if (!monitor) sharedMonitors.set(lock, (monitor = new Monitor(lock)));
  return monitor;
}

export function* enterMonitor$(lock: unknown): Steps<int> {
  const monitor = sharedMonitors.get(lock) as Monitor | undefined;
  if (monitor?.isTaken) yield* monitor.acquire();
  return enterMonitor(lock);
}

export function* waitOn(lock: unknown, timeout: long, nanos: int): Steps<void> {
  nonNull(lock);
  const millis = timeoutMillis(timeout, nanos);
  requireMonitor(lock);
  checkInterrupt();
  const { strand } = current;
  strand.releasedLock = lock;
  sharedMonitors.get(lock)?.release();
  const outcome = yield* monitorOf(lock).waiters.wait(true, millis === 0 ? undefined : deadlineAfter(millis));
  yield* monitorOf(lock).acquire();
  strand.releasedLock = undefined;
  if (outcome === "interrupted") checkInterrupt();
}

/** Other threads can now see which monitors a thread holds. While it runs, a list of its own is enough. */
export function publishMonitors(strand: Strand): void {
  for (const lock of strand.heldLocks) if (lock !== strand.releasedLock) monitorOf(lock).owner = strand;
}
