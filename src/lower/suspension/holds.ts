/** Which stretches of code may hold the same monitor or lock. */
import type { ClassSymbol, FieldSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { erase } from "../../check/types.ts";
import type { SourceSet } from "../facts/source-set.ts";
import { erasedName } from "../tree/build.ts";
import { isInterface } from "../tree/queries.ts";
import { awaitsCondition, waitsOnMonitor } from "./jdk-roles.ts";
import type { ObjectFlow } from "./object-flow.ts";
import type { Hold, Site } from "./sites.ts";

/** What is known of the object. */
export interface LockIdentity {
  readonly isMonitor: boolean;
  readonly type: ClassSymbol;
  /** A final field that makes its own object, or a class literal: one of these is never another. */
  readonly origin?: FieldSymbol | string;
}

export function identityOf({ lock, isMonitor }: Hold, set: SourceSet): LockIdentity {
  const erased = erase(lock.type);
  const type = erased.kind === "class" ? erased.symbol : set.types.classNamed("java.lang.Object");
  if (lock.kind === "classLiteral") return { isMonitor, type, origin: erasedName(lock.of) };
  if (lock.kind !== "field" || !lock.symbol.modifiers.has("final")) return { isMonitor, type };
  const declaration = set
    .declarationOf(lock.symbol.owner)
    ?.members.find((m) => "symbol" in m && m.symbol === lock.symbol);
  const value = declaration?.kind === "fieldDeclaration" ? declaration.initializer : undefined;
  return value?.kind === "new" ? { isMonitor, type: value.type.symbol, origin: lock.symbol } : { isMonitor, type };
}

export function mayBeSame(a: LockIdentity, b: LockIdentity, { types }: SourceSet): boolean {
  if (a.isMonitor !== b.isMonitor) return false;
  if (a.origin && b.origin) return a.origin === b.origin;
  const isWithin = (inner: LockIdentity, { type }: LockIdentity): boolean =>
    type.binaryName === "java.lang.Object" || types.isSubclass(inner.type, type);
  if (a.origin || b.origin) return a.origin ? isWithin(a, b) : isWithin(b, a);
  // The read side and the write side of a lock have unrelated types.
  return !a.isMonitor || isInterface(a.type) || isInterface(b.type) || isWithin(a, b) || isWithin(b, a);
}

export function areMadeApart(a: Hold, b: Hold, flow: ObjectFlow): boolean {
  const [ofA, ofB] = [flow.originsOf(a.lock), flow.originsOf(b.lock)];
  return ofA.size > 0 && ofB.size > 0 && ![...ofA].some((origin) => ofB.has(origin));
}

/** The holds that last while the thread pauses at a site: `wait` and `await` give up their own. */
export function keptAt({ method, receiver, holds }: Site): readonly Hold[] {
  if (method && waitsOnMonitor(method))
    return holds.filter(({ isMonitor, lock }) => !isMonitor || !isSame(lock, receiver));
  const released = method && awaitsCondition(method) ? holds.findLast(({ isMonitor }) => !isMonitor) : undefined;
  return holds.filter((hold) => hold !== released);
}

export const holdsReceiver = ({ holds, receiver }: Site): boolean =>
  holds.some(({ isMonitor, lock }) => isMonitor && isSame(lock, receiver));

function isSame(a: java.Expression | undefined, b: java.Expression | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.kind === "local" && b.kind === "local") return a.symbol === b.symbol;
  if (a.kind === "field" && b.kind === "field") return a.symbol === b.symbol && isSame(a.target, b.target);
  if (a.kind === "classLiteral" && b.kind === "classLiteral") return erasedName(a.of) === erasedName(b.of);
  return a.kind === "this" && b.kind === "this";
}
