/**
 * A variable is in scope in its own initializer, which may assign it (JLS §6.3). JavaScript throws there.
 *   before:  int n = (n = 2) * n;
 *   after:   int n = (n2 = 2) * n2;
 */
import { statementPass } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { readsLocal } from "../../tree/queries.ts";
import { rewrite } from "../../tree/walk.ts";

export const separateSelfAssignments = statementPass("separateSelfAssignments", { acts: on("declare") }, (s, scope) => {
  if (s.kind !== "declare" || !s.initializer || !readsLocal(s.initializer, s.symbol)) return s;
  const symbol = scope.temporary(s.symbol.name, s.symbol.type);
  const initializer = rewrite(s.initializer, {
    expression: (e) => (e.kind === "local" && e.symbol === s.symbol ? { ...e, symbol } : e),
  });
  return { ...s, initializer };
});
