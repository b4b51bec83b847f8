/**
 * Holds a monitor for the length of a block or method, however it ends (JLS §14.19, §8.4.3.6).
 *   before:  synchronized (queue) { ... }
 *   after:   int monitor = enterMonitor(queue);  try { ... } finally { exitMonitor(monitor); }
 */
import type * as java from "../../../check/tree.ts";
import { INT, VOID, rawType } from "../../../check/types.ts";
import { memberPass } from "../../pass.ts";
import { block, declare, evaluate, newLocal, read, spliced, thisOf } from "../../tree/build.ts";
import { isStatic } from "../../tree/queries.ts";
import { runtimeCall, typed } from "../../tree/synthetic.ts";
import { mapCode, rewrite } from "../../tree/walk.ts";

export const lowerSynchronized = memberPass("lowerSynchronized", { removes: ["synchronized"] }, (member, scope) => {
  const lowered = mapCode(member, (code) =>
    rewrite(code, { statement: (s) => (s.kind === "synchronized" ? spliced(s, guard(s.lock, s.body)) : s) }),
  );
  if (lowered.kind !== "methodDeclaration" || !lowered.body || !lowered.symbol.modifiers.has("synchronized"))
    return lowered;
  const { symbol, span } = lowered;
  scope.explain?.("monitor", { span: symbol.span ?? span });
  const lock: java.Expression = isStatic(symbol)
    ? {
        kind: "classLiteral",
        of: rawType(symbol.owner),
        type: rawType(scope.types.classNamed("java.lang.Class")),
        span,
      }
    : thisOf(symbol.owner, scope.types, span);
  return { ...lowered, body: block(guard(lock, lowered.body), span) };
});

function guard(lock: java.Expression, body: java.Block): java.Statement[] {
  const { span } = lock;
  const monitor = newLocal("monitor", INT);
  const exit = runtimeCall("exitMonitor", [read(monitor, span)], typed(VOID, lock));
  return [
    declare(monitor, runtimeCall("enterMonitor", [lock], typed(INT, lock)), span),
    { kind: "try", resources: [], body, catches: [], finalizer: block([evaluate(exit)], span), span },
  ];
}
