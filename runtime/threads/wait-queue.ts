import { InterruptedException } from "../java/lang/InterruptedException.ts";
import { hasPassed } from "./clock.ts";
import { park, wake } from "./scheduler.ts";
import { current, type Blocker, type Deadline, type Steps, type Strand } from "./strand.ts";

interface Place {
  readonly strand: Strand;
  previous: Place | undefined;
  next: Place | undefined;
  isSignalled: boolean;
}

export type WaitOutcome = "signalled" | "timeout" | "interrupted";

/** Throws if the thread has been interrupted, and clears that. */
export function checkInterrupt(message: string | null = null): void {
  if (!current.strand.isInterrupted) return;
  current.strand.isInterrupted = false;
  throw new InterruptedException(message);
}

/** The threads that wait for one thing, in the order of their coming. Each operation takes constant time. */
export class WaitQueue {
  size = 0;
  private readonly blocker: Blocker;
  private first: Place | undefined = undefined;
  private last: Place | undefined = undefined;

  constructor(blocker: Blocker) {
    this.blocker = blocker;
  }

  /** Waits for a signal, which is never lost or spurious. The interrupt status stays as it is. */
  *wait(isInterruptible: boolean, deadline?: Deadline): Steps<WaitOutcome> {
    const place: Place = { strand: current.strand, previous: this.last, next: undefined, isSignalled: false };
    if (this.last) this.last.next = place;
    else this.first = place;
    this.last = place;
    this.size++;
    while (!place.isSignalled) {
      const isInterrupted = isInterruptible && place.strand.isInterrupted;
      if (isInterrupted || (deadline && hasPassed(deadline))) {
        this.remove(place);
        return isInterrupted ? "interrupted" : "timeout";
      }
      yield* park(this.blocker, deadline);
    }
    return "signalled";
  }

  /** Waits until `isReady`, and is false if the deadline came first. An interrupt while it waits throws. */
  *until(isReady: () => boolean, deadline?: Deadline): Steps<boolean> {
    while (!isReady()) {
      const outcome = yield* this.wait(true, deadline);
      if (outcome === "interrupted") checkInterrupt();
      if (outcome === "timeout") return isReady();
    }
    return true;
  }

  /** Returns the thread that had waited longest. */
  signal(): Strand | undefined {
    const place = this.first;
    if (!place) return undefined;
    this.remove(place);
    place.isSignalled = true;
    wake(place.strand);
    return place.strand;
  }

  signalAll(): void {
    while (this.signal());
  }

  strands(): Strand[] {
    const strands: Strand[] = [];
    for (let place = this.first; place; place = place.next) strands.push(place.strand);
    return strands;
  }

  private remove({ previous, next }: Place): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    this.size--;
  }
}
