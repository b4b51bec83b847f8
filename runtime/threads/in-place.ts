/**
 * Waits where the code cannot suspend, as in a constructor: the other threads run on top of this one's frames. That
 * blocks the host, and fails if one of them must wait in the same way for a thread that lies beneath it.
 */
import { host } from "../host/index.ts";
import { flushOutput } from "../host/output.ts";
import { clearTimer, realNow } from "./clock.ts";
import { buriedThread, deadlock } from "./deadlock.ts";
import { publishMonitors } from "./monitor-waits.ts";
import { resume, scheduler, takeTurn } from "./scheduler.ts";
import { current, type Steps, type Strand } from "./strand.ts";

/** How long a thread may go on polling while one beneath it could run, in milliseconds. */
const PATIENCE = 10_000;
const POLLS_BEFORE_GIVING_UP = 100;

/** The threads that wait in place, outermost first. */
const waiting: Strand[] = [];
/** Those of them whose turn came while another lay on top. */
const passedOver = new Map<Strand, { readonly since: number; polls: number }>();

/** Runs steps to their end, without suspending the caller. */
export function blocking<T>(steps: Steps<T>): T {
  let step = steps.next();
  if (step.done) return step.value;
  const { strand } = current;
  const site = new Error();
  do {
    awaitTurn(strand, site);
    step = steps.next();
  } while (!step.done);
  return step.value;
}

function awaitTurn(self: Strand, site: Error): void {
  publishMonitors(self);
  self.inPlaceSite = site;
  waiting.push(self);
  scheduler.depth++;
  try {
    for (const [buried, wait] of passedOver) {
      if (++wait.polls > POLLS_BEFORE_GIVING_UP && realNow() > wait.since + PATIENCE) throw buriedThread(self, buried);
    }
    while (!passedOver.delete(self)) runOneTurn();
  } finally {
    scheduler.depth--;
    waiting.pop();
    clearTimer(self);
    self.inPlaceSite = self.blocker = undefined;
    self.state = "running";
  }
}

export function runOneTurn(): void {
  const next = takeTurn();
  if (next === undefined) {
    const [buried] = passedOver.keys();
    passedOver.clear();
    throw buried ? buriedThread(waiting.at(-1)!, buried) : deadlock(waiting);
  }
  if (typeof next === "number") {
    flushOutput();
    host.sleep(next);
  } else if (next.inPlaceSite) {
    passedOver.set(next, { since: realNow(), polls: 0 });
  } else if (next.state === "ready") {
    resume(next);
  }
}
