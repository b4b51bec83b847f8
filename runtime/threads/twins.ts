/** A method that can suspend has a twin, named with a final `$`, that gives its steps. So has such a lambda. */
import { declaringInterface } from "../core/define.ts";
import { exitMonitor } from "../core/monitors.ts";
import { blocking } from "./in-place.ts";
import { enterMonitor$ } from "./monitor-waits.ts";
import { awaitPipe, type Source } from "./piped-reads.ts";
import { threading, type Steps } from "./strand.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Twin = (this: unknown, ...args: unknown[]) => Steps<unknown>;

const twins = new WeakMap<object, Twin | null>();
const READS = /^(read(?!y)|transferTo)/;
const lambdaTwin = Symbol("steps");

/** A lambda that can suspend. Code that cannot may still call it, and then waits in place. */
export function suspending<A extends unknown[], R>(body: (...args: A) => Steps<R>): (...args: A) => R;
export function suspending<This, A extends unknown[], R>(
  self: This,
  body: (this: This, ...args: A) => Steps<R>,
): (...args: A) => R;
export function suspending(first: unknown, second?: Twin): unknown {
  const twin = second ? second.bind(first) : (first as Twin);
  return Object.assign((...args: unknown[]) => blocking(twin(...args)), { [lambdaTwin]: twin });
}

/** `suspending` for use inside a twin. Whatever runs that twin has loaded the scheduler, so its class need not. */
export function suspendingInTwin<A extends unknown[], R>(body: (...args: A) => Steps<R>): (...args: A) => R {
  return Object.assign((...args: A) => threading.blocking!(body(...args)), { [lambdaTwin]: body });
}

/** Calls a method of which only some implementations can suspend. */
export function invoke<Name extends string, T extends Record<Name, (...args: never[]) => unknown>>(
  target: T,
  name: Name,
  ...args: Parameters<T[Name]>
): Steps<ReturnType<T[Name]>>;
/** For a target such as `this`, whose methods' parameters TypeScript does not resolve. */
export function invoke<Name extends string, A extends unknown[], T extends Record<Name, (...args: A) => unknown>>(
  target: T,
  name: Name,
  ...args: A
): Steps<ReturnType<T[Name]>>;
export function invoke(target: Record<string, Method>, name: string, ...args: unknown[]): Steps<unknown> {
  const method = target[name];
  const twin = twinOf(target, name, method);
  if (twin) return twin.apply(target, args);
  return "$upstream" in target && READS.test(name)
    ? readPiped(target as Source, method, args)
    : finished(method.apply(target, args));
}

function* readPiped(stream: Source, read: Method, args: unknown[]): Steps<unknown> {
  yield* awaitPipe(stream, args);
  return read.apply(stream, args);
}

/** Calls a method of a synchronized collection, whose monitor another thread may hold. */
export function* invokeSynchronized<Name extends string, T extends Record<Name, (...args: never[]) => unknown>>(
  target: T,
  name: Name,
  ...args: Parameters<T[Name]>
): Steps<ReturnType<T[Name]>> {
  const monitor = yield* enterMonitor$(target);
  try {
    return yield* invoke(target, name, ...args);
  } finally {
    exitMonitor(monitor);
  }
}

/** Runs the body of a `switch` expression that has become a function. */
export function inline<R>(body: () => Steps<R>): Steps<R>;
export function inline<This, R>(self: This, body: (this: This) => Steps<R>): Steps<R>;
export function inline(first: unknown, second?: Twin): Steps<unknown> {
  return second ? second.call(first) : (first as Twin)();
}

function* finished<R>(result: R): Steps<R> {
  return result;
}

/** A twin counts only beside the method itself: an override that cannot suspend still inherits the one above it. */
function twinOf(target: object, name: string, method: object): Twin | null {
  if (Object.hasOwn(target, name)) return (Reflect.get(method, lambdaTwin) as Twin | undefined) ?? null;
  let twin = twins.get(method);
  if (twin === undefined) {
    // The stand-in for a null receiver holds no method.
    let holder: object | null = target;
    while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object | null;
    const beside: unknown = holder && Object.getOwnPropertyDescriptor(holder, `${name}$`)?.value;
    twin = beside && declaringInterface(beside) === declaringInterface(method) ? (beside as Twin) : null;
    twins.set(method, twin);
  }
  return twin;
}
