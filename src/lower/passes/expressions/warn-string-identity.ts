/** Strings have no identity here, so `==` and `assertSame` compare content. Equal constants are one object in Java too. */
import { stringIdentity } from "../../../diagnostics/translation.ts";
import { isTestLibrary } from "../../../jdk/test-libraries.ts";
import { expressionPass } from "../../pass.ts";
import { where } from "../../tree/outline.ts";
import { isNullLiteral, isObject, isString } from "../../tree/queries.ts";
import type * as java from "../../../check/tree.ts";

export const warnStringIdentity = expressionPass(
  "warnStringIdentity",
  { acts: where(["binary", "call"], (e) => comparedByIdentity(e).length > 0) },
  (e, { report, explain }) => {
    const sides = comparedByIdentity(e);
    if (!sides.some(({ type }) => isString(type)) || sides.some(isNullLiteral)) return e;
    explain?.("string-identity", e);
    if (!sides.every(isInterned)) report(stringIdentity(e.span));
    return e;
  },
);

function comparedByIdentity(e: java.Expression): readonly java.Expression[] {
  if (e.kind === "binary") return e.operator === "==" || e.operator === "!=" ? [e.left, e.right] : [];
  if (e.kind !== "call" || !/^assert(?:Not)?Same$/.test(e.method.name)) return [];
  const { owner, parameterTypes } = e.method;
  const isLibrary = owner.origin === "jdk" && isTestLibrary(owner.packageName);
  return isLibrary ? e.args.filter((_, i) => isObject(parameterTypes[i])) : [];
}

function isInterned(e: java.Expression): boolean {
  return (
    e.constant !== undefined || (e.kind === "call" && e.method.name === "intern" && e.method.owner.origin === "jdk")
  );
}
