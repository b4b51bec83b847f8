/**
 * An array's component type shows only in a store, a cast, a copy or its class (JLS §10.5, §10.8). An array that is
 * only ever indexed, measured, looped over or listed needs none, and its initializer can be a plain literal.
 *   before:  for (const unit of arrayOf(JavaString, ["m", "km"]))
 *   after:   for (const unit of ["m", "km"])
 */
import type * as java from "../../../check/tree.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { symbolsWithSeenComponent } from "../../facts/array-components.ts";
import { on } from "../../tree/outline.ts";
import { isNeverNull, isPrivate } from "../../tree/queries.ts";
import { mapCode, rewrite } from "../../tree/walk.ts";

export const markPlainArrays = memberPass("markPlainArrays", { acts: on("newArray") }, (member, scope) => {
  if (member.kind === "fieldDeclaration" && isLiteral(member.initializer, scope) && isPrivate(member.symbol)) {
    if (!scope.facts.isComponentSeen(member.symbol)) return { ...member, initializer: plain(member.initializer) };
  }
  return mapCode(member, (code) => {
    let seen: ReadonlySet<object> | undefined;
    return rewrite(code, {
      statement(s) {
        if (s.kind === "forEach" && isLiteral(s.iterable, scope)) return { ...s, iterable: plain(s.iterable) };
        if (s.kind !== "declare" || !isLiteral(s.initializer, scope)) return s;
        return (seen ??= symbolsWithSeenComponent([code])).has(s.symbol)
          ? s
          : { ...s, initializer: plain(s.initializer) };
      },
    });
  });
});

const plain = (array: java.NewArray): java.NewArray => ({ ...array, isPlain: true });

/** Whether it lists elements from which TypeScript infers the array's own type. */
function isLiteral(e: java.Expression | undefined, { view }: Scope): e is java.NewArray {
  if (e?.kind !== "newArray" || !e.elements?.length) return false;
  const { element } = e.type;
  const isGeneric = element.kind === "class" && element.symbol.typeParameters.length > 0;
  const isExact = (value: java.Expression): boolean =>
    isNeverNull(value) && value.kind !== "lambda" && value.kind !== "this" && view.isSame(value.type, element);
  return !isGeneric && e.elements.every(isExact);
}
