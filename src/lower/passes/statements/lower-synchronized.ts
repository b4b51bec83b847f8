/**
 * Holds a monitor for the length of a block or method, however it ends (JLS §14.19, §8.4.3.6).
 *   before:  synchronized (queue) { ... }
 *   after:   var lock = enterMonitor(queue);  try { ... } finally { exitMonitor(lock); }
 */
import type * as java from "../../../check/tree.ts";
import { VOID, rawType } from "../../../check/types.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { block, declare, evaluate, newLocal, read, spliced, thisOf } from "../../tree/build.ts";
import { isStatic } from "../../tree/queries.ts";
import { runtimeCall, typed } from "../../tree/synthetic.ts";
import { mapCode, rewrite } from "../../tree/walk.ts";

export const lowerSynchronized = memberPass("lowerSynchronized", { removes: ["synchronized"] }, (member, scope) => {
  const lowered = mapCode(member, (code) =>
    rewrite(code, { statement: (s) => (s.kind === "synchronized" ? spliced(s, guard(s.lock, s.body, scope)) : s) }),
  );
  if (lowered.kind !== "methodDeclaration" || !lowered.body || !lowered.symbol.modifiers.has("synchronized"))
    return lowered;
  const { symbol, span } = lowered;
  const lock: java.Expression = isStatic(symbol)
    ? {
        kind: "classLiteral",
        of: rawType(symbol.owner),
        type: rawType(scope.types.classNamed("java.lang.Class")),
        span,
      }
    : thisOf(symbol.owner, scope.types, span);
  return { ...lowered, body: block(guard(lock, lowered.body, scope), span) };
});

function guard(lock: java.Expression, body: java.Block, scope: Scope): java.Statement[] {
  const { span } = lock;
  const isStable =
    lock.kind === "this" || lock.kind === "classLiteral" || (lock.kind === "local" && !scope.isReassigned(lock.symbol));
  const held = newLocal("lock", rawType(scope.types.classNamed("java.lang.Object")));
  const enter = runtimeCall("enterMonitor", [lock], typed(held.type, lock));
  const exit = runtimeCall("exitMonitor", [isStable ? lock : read(held, span)], typed(VOID, lock));
  return [
    isStable ? evaluate(enter) : declare(held, enter, span),
    { kind: "try", resources: [], body, catches: [], finalizer: block([evaluate(exit)], span), span },
  ];
}
