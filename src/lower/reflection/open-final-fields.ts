/**
 * Reflection can set a final instance field (JLS §17.5.3). Nothing may then rest on its first value, except the reads of
 * a constant variable, which javac has replaced by the constant.
 *   before:  final int size = 3;  ...  return this.size;
 *   after:   final int size = 3;  ...  return 3;
 */
import { memberPass } from "../pass.ts";
import { literal } from "../tree/build.ts";
import { rewriteAround, where } from "../tree/outline.ts";
import { isStatic } from "../tree/queries.ts";
import { checkNonNull, sequence } from "../tree/synthetic.ts";
import { mapCode } from "../tree/walk.ts";

export const openFinalFields = memberPass("openFinalFields", {}, (member, { facts }) => {
  if (!facts.setsFinalFields()) return member;
  const inlined = mapCode(member, (code) =>
    rewriteAround(
      code,
      where(["field"], ({ symbol }) => symbol.constant !== undefined && !isStatic(symbol)),
      {
        expression(e) {
          if (e.kind !== "field" || !facts.isRewritable(e.symbol) || e.symbol.constant === undefined) return e;
          const value = literal(e.symbol.constant, e.type, e.span);
          return e.target!.kind === "this" ? value : sequence(checkNonNull(e.target!), value);
        },
      },
    ),
  );
  const isRewritable = inlined.kind === "fieldDeclaration" && facts.isRewritable(inlined.symbol);
  return isRewritable ? { ...inlined, isRewritable } : inlined;
});
