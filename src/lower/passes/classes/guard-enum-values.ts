/**
 * On the JVM, `values()` throws until the enum's last constant exists. Only an enum that runs other code before then
 * needs the check.
 *   before:  return [GOLD, SILVER];
 *   after:   return [GOLD, nonNull(SILVER)];
 */
import type * as java from "../../../check/tree.ts";
import { lineageOf } from "../../facts/source-set.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { isConstructor, isInterface, isStatic, isStaticMember } from "../../tree/queries.ts";
import { checkNonNull } from "../../tree/synthetic.ts";
import { codeOf, contains, mapCode, rewrite, type Node } from "../../tree/walk.ts";

export const guardEnumValues = memberPass("guardEnumValues", {}, (member, scope) => {
  const isValues = member.kind === "methodDeclaration" && member.isImplicit && member.symbol.name === "values";
  if (!isValues || scope.owner.symbol.form !== "enum" || !runsCodeBeforeConstants(scope)) return member;
  const guardLast = (e: java.Expression): java.Expression =>
    e.kind === "newArray" && e.elements?.length
      ? { ...e, elements: [...e.elements.slice(0, -1), checkNonNull(e.elements.at(-1)!)] }
      : e;
  return mapCode(member, (code) => rewrite(code, { expression: guardLast }));
});

function runsCodeBeforeConstants({ owner: { symbol, members }, facts }: Scope): boolean {
  if (!facts.isLazy(symbol)) return false;
  const leavesEnum = (node: Node): boolean =>
    ((node.kind === "call" || node.kind === "new") &&
      node.method.owner.origin !== "jdk" &&
      !symbol.constructors.includes(node.method)) ||
    (node.kind === "field" && isStatic(node.symbol) && node.constant === undefined && facts.isLazy(node.symbol.owner));
  const createsConstants = (member: java.Member): boolean =>
    member.kind === "methodDeclaration"
      ? isConstructor(member)
      : !isStaticMember(member) || (member.kind === "fieldDeclaration" && member.symbol.isEnumConstant);
  return (
    lineageOf(symbol).some((type) => isInterface(type) && facts.isLazy(type)) ||
    members
      .filter(createsConstants)
      .map(codeOf)
      .some((code) => code !== undefined && contains(code, (node) => leavesEnum(node) || node.kind === "classLiteral"))
  );
}
