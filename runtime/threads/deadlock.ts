// The errors that end a run whose threads cannot go on. They are no Java exceptions, so no `catch` takes them.
import { javaFrames, sourceFileOf, type JavaFrame } from "../core/stack-frames.ts";
import { exitState } from "../host/exit.ts";
import { writeStandard } from "../host/output.ts";
import { AWAITS_THE_REST, liveStrands, traceOf } from "./scheduler.ts";
import { mainStrand, type Strand } from "./strand.ts";

const MOST_TRACED = 1000;
const MOST_GROUPS = 12;
const MOST_NAMES = 3;
const MOST_FRAMES = 3;

const CANNOT_SUSPEND =
  "hint: Constructors, static initializers and most callbacks from the JDK cannot suspend. Move the wait to a method.";
const NOT_SHUT_DOWN =
  "hint: A JVM would never exit either. Call shutdown() on each ExecutorService, and cancel() on each Timer.";

export class DeadlockError extends Error {
  override readonly name = "DeadlockError";
}

/** Threads that wait for the same thing at the same place. */
interface Group {
  readonly strands: Strand[];
  readonly wait: string;
  readonly frames: readonly string[];
}

export function deadlock(waitingInPlace: readonly Strand[] = []): DeadlockError {
  const strands = [...new Set([...waitingInPlace, ...liveStrands])].filter(
    ({ blocker }) => blocker !== AWAITS_THE_REST,
  );
  const holders = new Set(strands.map(({ blocker }) => blocker?.holder?.()));
  const rank = (strand: Strand): number =>
    strand === mainStrand ? 0 : holders.has(strand) ? 1 : strand.isDaemon ? 3 : 2;
  const groups = grouped(strands.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_TRACED));
  const shown = groups.slice(0, MOST_GROUPS);
  const others = shown.reduce((left, group) => left - group.strands.length, strands.length);
  const areIdle = groups.every(({ strands, frames }) =>
    strands.every(
      (strand) => strand.isDaemon || (frames.length === 0 && strand !== mainStrand && !holders.has(strand)),
    ),
  );
  return ending([
    areIdle ? "Deadlock: the program cannot end, as idle threads wait for work." : "Deadlock: no thread can go on.",
    ...shown.flatMap(linesOf),
    ...(others > 0 ? [`  ... and ${others} more`] : []),
    ...(areIdle ? [NOT_SHUT_DOWN] : []),
  ]);
}

export function buriedThread(waiter: Strand, buried: Strand): DeadlockError {
  return ending([
    `Deadlock: "${buried.name}" could go on, but not before "${waiter.name}" does. Both wait in code that cannot suspend.`,
    ...grouped([waiter, buried]).flatMap(linesOf),
    CANNOT_SUSPEND,
  ]);
}

export function halfInitialized(className: string, user: Strand, initializer: Strand): DeadlockError {
  return ending([
    `Deadlock: "${user.name}" needs the class ${className}, whose static initializer waits for other threads.`,
    ...linesOf({ strands: [user], wait: `for ${className} to be initialized`, frames: framesOf(new Error()) }),
    ...grouped([initializer]).flatMap(linesOf),
    CANNOT_SUSPEND,
  ]);
}

export function tooManyInPlace(waiting: readonly Strand[]): DeadlockError {
  return ending([
    `The stack is full: ${waiting.length} threads wait in code that cannot suspend.`,
    ...grouped(waiting.slice(-1)).flatMap(linesOf),
    CANNOT_SUSPEND,
  ]);
}

/** A program ends here and now, since a `finally` that the error unwinds could print, or throw another. */
function ending(lines: readonly string[]): DeadlockError {
  const report = lines.join("\n");
  if (exitState.isInMain) {
    writeStandard("err", `${report}\n`);
    exitState.status ??= 1;
  }
  return new DeadlockError(report);
}

function grouped(strands: readonly Strand[]): Group[] {
  const groups = new Map<string, Group>();
  for (const strand of strands) {
    const [wait, frames] = [waitOf(strand), framesOf(traceOf(strand), strand.awaitedAt)];
    const key = [wait, ...frames].join("\n");
    if (!groups.get(key)?.strands.push(strand)) groups.set(key, { strands: [strand], wait, frames });
  }
  return [...groups.values()];
}

function waitOf({ blocker }: Strand): string {
  if (!blocker) return "for its turn";
  const holder = blocker.holder?.();
  if (!holder) return blocker.describe();
  const hasEnded = holder.state === "ended" || holder.blocker === AWAITS_THE_REST;
  return `${blocker.describe()}, held by "${holder.name}"${hasEnded ? ", which has ended" : ""}`;
}

/** The innermost frames of the program's own code. */
function framesOf(...traces: (Error | undefined)[]): string[] {
  const isOwn = ({ owner }: JavaFrame): boolean => !owner.name.startsWith("java.");
  return traces
    .flatMap((trace) => (trace ? javaFrames(trace) : []))
    .filter(isOwn)
    .slice(0, MOST_FRAMES)
    .map(({ owner, method, line }) => `${owner.name}.${method}(${sourceFileOf(owner)}${line < 0 ? "" : `:${line}`})`);
}

function linesOf({ strands, wait, frames }: Group): string[] {
  const names = strands.slice(0, MOST_NAMES).map(({ name, id }) => (name === "" ? `#${id}` : `"${name}"`));
  if (strands.length > MOST_NAMES) names.push(`${strands.length - MOST_NAMES} more`);
  const subject =
    names.length === 1 ? `${names[0]} waits` : `${names.slice(0, -1).join(", ")} and ${names.at(-1)} wait`;
  return [`  ${subject} ${wait}`, ...frames.map((frame) => `    at ${frame}`)];
}
