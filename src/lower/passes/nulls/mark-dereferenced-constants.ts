/**
 * A constant that is dereferenced at once is non-null from its declaration on, which takes one `!` and not one for
 * each use. Java throws at the first use, and so does the output.
 *   before:  const node = queue.poll();   visit(node!.left, node!.right);
 *   after:   const node = queue.poll()!;  visit(node.left, node.right);
 */
import { pathsDeclaredNullable } from "../../facts/nulls/annotations.ts";
import { statementPass } from "../../pass.ts";
import { dereferencesAtOnce, mayLeave } from "../../tree/dereferences.ts";
import { mentionsIn } from "../../tree/mentions.ts";
import { where } from "../../tree/outline.ts";
import { isNullLiteral, isReference } from "../../tree/queries.ts";
import { having, mapKeeping } from "../../tree/walk.ts";

export const markDereferencedConstants = statementPass(
  "markDereferencedConstants",
  { acts: where(["declare"], (s) => !!s.initializer && isReference(s.symbol.type)) },
  (block, scope) => {
    if (block.kind !== "block") return block;
    const { statements } = block;
    const mentions = mentionsIn(statements);
    /** No statement between the current one and this can jump away. */
    let straightUntil = 0;
    const marked = mapKeeping(statements, (s, i) => {
      if (s.kind !== "declare" || !s.initializer || !isReference(s.symbol.type) || scope.isReassigned(s.symbol))
        return s;
      if (isNullLiteral(s.initializer) || pathsDeclaredNullable(s.symbol).includes("")) return s;
      const positions = mentions(s.symbol, i);
      if (positions.length === 0) return s;
      straightUntil = Math.max(straightUntil, i + 1);
      while (straightUntil < positions[0] && !mayLeave(statements[straightUntil])) straightUntil++;
      const uses = positions.map((position) => statements[position]);
      return straightUntil >= positions[0] && dereferencesAtOnce(uses, s.symbol) ? { ...s, isDereferenced: true } : s;
    });
    return having(block, "statements", marked);
  },
);
