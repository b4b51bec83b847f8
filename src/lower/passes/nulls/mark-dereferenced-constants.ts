/**
 * A constant that is dereferenced at once is non-null from its declaration on, which takes one `!` and not one for
 * each use. Java throws at the first use, and so does the output.
 *   before:  const node = queue.poll();   visit(node!.left, node!.right);
 *   after:   const node = queue.poll()!;  visit(node.left, node.right);
 */
import { pathsDeclaredNullable } from "../../facts/nulls/annotations.ts";
import { statementPass } from "../../pass.ts";
import { dereferencesAtOnce } from "../../tree/dereferences.ts";
import { on } from "../../tree/outline.ts";
import { isNullLiteral, isReference } from "../../tree/queries.ts";

export const markDereferencedConstants = statementPass(
  "markDereferencedConstants",
  { acts: on("declare") },
  (block, scope) => {
    if (block.kind !== "block") return block;
    const statements = block.statements.map((s, i) => {
      if (s.kind !== "declare" || !s.initializer || !isReference(s.symbol.type)) return s;
      if (isNullLiteral(s.initializer) || pathsDeclaredNullable(s.symbol).includes("")) return s;
      const isDereferenced =
        !scope.isReassigned(s.symbol) && dereferencesAtOnce(block.statements.slice(i + 1), s.symbol);
      return isDereferenced ? { ...s, isDereferenced } : s;
    });
    return statements.every((s, i) => s === block.statements[i]) ? block : { ...block, statements };
  },
);
