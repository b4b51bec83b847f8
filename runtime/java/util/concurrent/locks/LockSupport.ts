import { defineClass } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import { blocking } from "../../../../threads/in-place.ts";
import { spin } from "../../../../threads/scheduler.ts";
import { current, type Steps, type Strand } from "../../../../threads/strand.ts";
import { JavaObject } from "../../../lang/Object.ts";
import type { Thread } from "../../../lang/Thread.ts";
import { Line, nanosUntil, type Patience } from "../line.ts";

interface Parking {
  hasPermit: boolean;
  blocker: unknown;
  readonly line: Line;
}

const parkings = new WeakMap<Strand, Parking>();

function parkingOf(strand: Strand): Parking {
  let parking = parkings.get(strand);
  if (!parking) {
    parking = { hasPermit: false, blocker: null, line: new Line({ describe: () => "for LockSupport.unpark" }) };
    parkings.set(strand, parking);
  }
  return parking;
}

function* awaitPermit(blocker: unknown, patience: Patience): Steps<void> {
  const parking = parkingOf(current.strand);
  if (blocker !== undefined) parking.blocker = blocker;
  // A loop that parks an interrupted thread spins.
  if (current.strand.isInterrupted) yield* spin();
  else if (!parking.hasPermit) yield* parking.line.stand(undefined, patience);
  parking.hasPermit = false;
  if (blocker !== undefined) parking.blocker = null;
}

/** The blocker is optional, and comes first. */
type Timed = [time: long] | [blocker: unknown, time: long];

const blockerAndTime = (args: Timed): [unknown, long] => (args.length === 1 ? [undefined, args[0]] : args);

function* parkNanos(args: Timed): Steps<void> {
  const [blocker, nanos] = blockerAndTime(args);
  if (nanos > 0n) yield* awaitPermit(blocker, nanos);
}

function parkUntil(args: Timed): Steps<void> {
  const [blocker, deadline] = blockerAndTime(args);
  return awaitPermit(blocker, nanosUntil(deadline));
}

export class LockSupport extends JavaObject {
  private constructor() {
    super();
  }

  static park(blocker?: unknown): void {
    blocking(LockSupport.park$(blocker));
  }

  static park$(blocker?: unknown): Steps<void> {
    return awaitPermit(blocker, "interruptibly");
  }

  static parkNanos(nanos: long): void;
  static parkNanos(blocker: unknown, nanos: long): void;
  static parkNanos(...args: Timed): void {
    blocking(parkNanos(args));
  }

  static parkNanos$(nanos: long): Steps<void>;
  static parkNanos$(blocker: unknown, nanos: long): Steps<void>;
  static parkNanos$(...args: Timed): Steps<void> {
    return parkNanos(args);
  }

  static parkUntil(deadline: long): void;
  static parkUntil(blocker: unknown, deadline: long): void;
  static parkUntil(...args: Timed): void {
    blocking(parkUntil(args));
  }

  static parkUntil$(deadline: long): Steps<void>;
  static parkUntil$(blocker: unknown, deadline: long): Steps<void>;
  static parkUntil$(...args: Timed): Steps<void> {
    return parkUntil(args);
  }

  static unpark(thread: Thread | null): void {
    if (thread === null || thread.$strand.state === "new") return;
    const parking = parkingOf(thread.$strand);
    parking.hasPermit = true;
    parking.line.admit();
  }

  static getBlocker(thread: Thread): unknown {
    return parkingOf(thread.$strand).blocker;
  }

  static setCurrentBlocker(blocker: unknown): void {
    parkingOf(current.strand).blocker = blocker;
  }
}
defineClass(LockSupport, "java.util.concurrent.locks.LockSupport");
