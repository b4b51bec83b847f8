/** Strings have no identity here, so `==` on them compares content. Equal constants are one object in Java too. */
import { stringIdentity } from "../../../diagnostics/translation.ts";
import { expressionPass } from "../../pass.ts";
import { isNullLiteral, isString } from "../../tree/queries.ts";
import type * as java from "../../../check/tree.ts";

export const warnStringIdentity = expressionPass("warnStringIdentity", {}, (e, { report }) => {
  if (e.kind !== "binary" || (e.operator !== "==" && e.operator !== "!=")) return e;
  const sides = [e.left, e.right];
  if (sides.some(({ type }) => isString(type)) && !sides.some(isNullLiteral) && !sides.every(isInterned))
    report(stringIdentity(e.span));
  return e;
});

function isInterned(e: java.Expression): boolean {
  return (
    e.constant !== undefined || (e.kind === "call" && e.method.name === "intern" && e.method.owner.origin === "jdk")
  );
}
