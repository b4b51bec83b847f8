/**
 * Moves a declaration down to the assignment that first mentions its variable, which may then be a constant. A
 * declaration without an initializer does nothing (JLS §14.4.2), so its place cannot be observed.
 *   before:  int total;  prepare();  total = count();
 *   after:   prepare();  int total = count();
 * Only variables that are assigned once move, and none that has a comment.
 */
import type * as java from "../../../check/tree.ts";
import { statementPass } from "../../pass.ts";
import { mentionsIn } from "../../tree/mentions.ts";
import { where } from "../../tree/outline.ts";
import { assignedLocals, readsLocal } from "../../tree/queries.ts";

export const joinDeclarations = statementPass(
  "joinDeclarations",
  { acts: where(["declare"], (s) => !s.initializer) },
  (s) => {
    if (s.kind !== "block" || !s.statements.some(isBare)) return s;
    const statements = [...s.statements];
    const mentions = mentionsIn(s.statements);
    const moved = new Set<number>();
    for (let i = statements.length - 2; i >= 0; i--) {
      const declaration = statements[i];
      if (!isBare(declaration)) continue;
      const { symbol } = declaration;
      const [at = -1, ...later] = mentions(symbol, i);
      const first = statements[at];
      if (first?.kind !== "expression" || first.expression.kind !== "assign") continue;
      const { target, value } = first.expression;
      if (target.kind !== "local" || target.symbol !== symbol || readsLocal(value, symbol)) continue;
      if (later.some((position) => assignedLocals(statements[position]).has(symbol))) continue;
      statements[at] = { ...declaration, initializer: value, span: first.span, trivia: first.trivia };
      moved.add(i);
      if (declaration.trivia?.blankLineBefore) {
        let next = i + 1;
        while (moved.has(next)) next++;
        const trivia = { leading: [], trailing: [], ...statements[next].trivia, blankLineBefore: true };
        statements[next] = { ...statements[next], trivia };
      }
    }
    return moved.size === 0 ? s : { ...s, statements: statements.filter((_, i) => !moved.has(i)) };
  },
);

const isBare = (s: java.Statement): s is java.LocalDeclaration =>
  s.kind === "declare" && !s.initializer && !s.isStandIn && !s.trivia?.leading.length && !s.trivia?.trailing.length;
