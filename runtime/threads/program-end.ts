// What a JVM does once `main` is over, or `System.exit` is called (JLS §12.8).
import { exitState } from "../host/exit.ts";
import type { Thread } from "../java/lang/Thread.ts";
import type { Throwable } from "../java/lang/Throwable.ts";
import { AWAITS_THE_REST, liveStrands, park, scheduler, wake } from "./scheduler.ts";
import { current, mainStrand, ofProgram, type Steps } from "./strand.ts";
import { printHandlerFailure, printUncaught } from "./uncaught.ts";

interface Shutdown {
  readonly hooks: Set<Thread>;
  isMainOver?: boolean;
  /** Set once it has begun. */
  status?: number;
}

const newShutdown = (): Shutdown => ({ hooks: new Set() });

export const shutdown = (): Shutdown => ofProgram(newShutdown);

/** Does nothing a second time. */
export function* afterMain(failure: Throwable | undefined): Steps<void> {
  if (shutdown().isMainOver) return;
  shutdown().isMainOver = true;
  const { strand } = current;
  const main = mainStrand.thread as Thread | undefined;
  try {
    if (failure && main) yield* main.$handleUncaught(failure);
    else if (failure) printUncaught(mainStrand.name, failure);
  } catch (thrown) {
    printHandlerFailure(mainStrand.name, thrown);
  }
  if (main && strand === mainStrand) yield* main.$end();
  scheduler.onOneLeft = () => wake(strand);
  while (scheduler.nonDaemons > 1) yield* park(AWAITS_THE_REST);
  scheduler.onOneLeft = undefined;
  const status = yield* shutDown(failure ? 1 : 0);
  // Only an exit gets past the frames of a daemon that waits in place.
  if ([...liveStrands].some(({ inPlaceSite }) => inPlaceSite)) exitState.status ??= status;
}

/** Runs the shutdown hooks, and gives the status of whatever began that. */
export function* shutDown(status: number): Steps<number> {
  const state = shutdown();
  if (state.status === undefined) {
    state.status = status;
    for (const hook of state.hooks) if (hook.$strand.state === "new") hook.start();
  }
  for (const hook of state.hooks) while (hook.isAlive()) yield* hook.$joiners().wait(false);
  return state.status;
}
