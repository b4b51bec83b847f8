/**
 * For the test of null types only: hands each parameter, result and field that is typed non-null to the global
 * `auditNull`, which the test defines. Stores to fields go there too, so that it can tell a null that was stored from
 * one that is read before the initializer.
 *   before:  return name;
 *   after:   return auditNull(name, "result", "Main.label", "", "Main.java:7");
 */
import type * as java from "../../../check/tree.ts";
import { rawType } from "../../../check/types.ts";
import { lineAndColumn } from "../../../syntax/lines.ts";
import { memberPass } from "../../pass.ts";
import { evaluate, literal, read } from "../../tree/build.ts";
import type { Slot } from "../../tree/notes.ts";
import { typeOfSlot } from "../../tree/null-sources.ts";
import { isConstructor, isReference } from "../../tree/queries.ts";
import { globalCall } from "../../tree/synthetic.ts";
import { mapChildren, mapCode, rewriteOwnStatements, type Node } from "../../tree/walk.ts";

export const auditNullTypes = memberPass("auditNullTypes", {}, (member, { facts, types, view, owner }) => {
  const isAudited = (slot: Slot): boolean =>
    (slot.kind === "local" || slot.owner.origin === "source") &&
    isReference(typeOfSlot(slot)) &&
    !view.isUnknown(typeOfSlot(slot)) &&
    !facts.isNullable(slot);

  function audited(value: java.Expression, use: string, slot: Slot): java.Expression {
    if (!isAudited(slot)) return value;
    const { file, start } = value.span;
    const name = `${(slot.kind === "local" ? owner.symbol : slot.owner).binaryName}.${slot.name}`;
    const texts = [use, name, facts.nonNullReason(slot) ?? "", `${file.path}:${lineAndColumn(file, start).line}`];
    const string = rawType(types.classNamed("java.lang.String"));
    return globalCall("auditNull", [value, ...texts.map((text) => literal(text, string, value.span))], value);
  }

  function step(node: Node): Node {
    if (node.kind === "assign" && node.target.kind === "field") {
      const value = audited(step(node.value) as java.Expression, "store", node.target.symbol);
      return { ...node, target: mapChildren(node.target, step), value };
    }
    const walked = mapChildren(node, step);
    return walked.kind === "field" && walked.constant === undefined ? audited(walked, "read", walked.symbol) : walked;
  }

  const result = mapCode(member, step);
  if (result.kind === "fieldDeclaration" && result.initializer && result.staysDefault !== false)
    return { ...result, initializer: audited(result.initializer, "store", result.symbol) };
  if (result.kind !== "methodDeclaration" || !result.body) return result;
  const body = rewriteOwnStatements(result.body, (s) =>
    s.kind === "return" && s.value ? { ...s, value: audited(s.value, "result", result.symbol) } : s,
  );
  const checks = result.parameters
    .filter(isAudited)
    .map((parameter) => evaluate(audited(read(parameter, parameter.span ?? result.span), "parameter", parameter)));
  // Constructors are translated by what stands before their `this(...)` or `super(...)`.
  const at = isConstructor(result) ? body.statements.findIndex(({ kind }) => kind === "constructorCall") + 1 : 0;
  return { ...result, body: { ...body, statements: body.statements.toSpliced(at, 0, ...checks) } };
});
