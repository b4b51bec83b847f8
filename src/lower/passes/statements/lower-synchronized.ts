/**
 * Holds a monitor for the length of a block or method, however it ends (JLS §14.19, §8.4.3.6).
 *   before:  synchronized (queue) { ... }
 *   after:   int monitor = enterMonitor(queue);  try { ... } finally { exitMonitor(monitor); }
 */
import type * as java from "../../../check/tree.ts";
import type { TypeSystem } from "../../../check/type-system.ts";
import { INT, VOID, rawType } from "../../../check/types.ts";
import { memberPass } from "../../pass.ts";
import { callRuntime } from "../../suspension/steps.ts";
import { block, declare, evaluate, newLocal, read, spliced, thisOf } from "../../tree/build.ts";
import { rewriteAround, on } from "../../tree/outline.ts";
import { isStatic } from "../../tree/queries.ts";
import { runtimeCall, typed } from "../../tree/synthetic.ts";
import { mapCode } from "../../tree/walk.ts";

export const lowerSynchronized = memberPass("lowerSynchronized", { removes: ["synchronized"] }, (member, scope) => {
  const lowered = mapCode(member, (code) =>
    rewriteAround(code, on("synchronized"), {
      statement: (s) => (s.kind === "synchronized" ? spliced(s, guard(s.lock, s.body, s.suspends)) : s),
    }),
  );
  if (lowered.kind !== "methodDeclaration") return lowered;
  const lock = monitorLockOf(lowered, scope.types);
  if (!lock) return lowered;
  const { symbol, span, suspends } = lowered;
  scope.explain?.("monitor", { span: symbol.span ?? span });
  return { ...lowered, body: block(guard(lock, lowered.body!, suspends), span) };
});

/** The object whose monitor a `synchronized` method holds. */
export function monitorLockOf(
  { symbol, body, span }: java.MethodDeclaration,
  types: TypeSystem,
): java.Expression | undefined {
  if (!body || !symbol.modifiers.has("synchronized")) return undefined;
  if (!isStatic(symbol)) return thisOf(symbol.owner, types, span);
  return { kind: "classLiteral", of: rawType(symbol.owner), type: rawType(types.classNamed("java.lang.Class")), span };
}

function guard(lock: java.Expression, body: java.Block, suspends?: boolean): java.Statement[] {
  const { span } = lock;
  const monitor = newLocal("monitor", INT);
  const exit = runtimeCall("exitMonitor", [read(monitor, span)], typed(VOID, lock));
  return [
    declare(monitor, callRuntime("enterMonitor", [lock], typed(INT, lock), suspends), span),
    { kind: "try", resources: [], body, catches: [], finalizer: block([evaluate(exit)], span), span },
  ];
}
