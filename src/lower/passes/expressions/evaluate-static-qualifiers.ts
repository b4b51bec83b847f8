/**
 * An expression that qualifies a static member is evaluated and then ignored, null or not (JLS §15.11.1, §15.12.4.1).
 *   before:  fetch().made += 2
 *   after:   (fetch(), Blade.made += 2)
 */
import type * as java from "../../../check/tree.ts";
import type { TypeSystem } from "../../../check/type-system.ts";
import { VOID } from "../../../check/types.ts";
import { expressionPass } from "../../pass.ts";
import { where } from "../../tree/outline.ts";
import { assignedVariable, isInert, isStatic } from "../../tree/queries.ts";
import { asOperation, operator, sequence, typed } from "../../tree/synthetic.ts";

export const evaluateStaticQualifiers = expressionPass(
  "evaluateStaticQualifiers",
  { acts: where(["field", "call"], (e) => isQualifiedStatic(e)) },
  (e, { types, explain }) => {
    if ((e.kind === "field" || e.kind === "call") && e.target && isQualifiedStatic(e)) {
      const bare = { ...e, target: undefined };
      const isIdle =
        isIdleQualifier(e.target, types) ||
        (e.target.kind === "field" &&
          e.kind === "field" &&
          !e.target.target &&
          e.target.symbol.owner === e.symbol.owner &&
          e.constant === undefined);
      if (!isIdle) explain?.("static-qualifier", e);
      return isIdle ? bare : sequence(discarded(e.target), bare);
    }
    const target = assignedVariable(e);
    const steps = target && asOperation(target, "sequence")?.operands;
    return steps ? sequence(steps[0], { ...e, target: steps[1] } as java.Expression) : e;
  },
);

function isQualifiedStatic(e: java.FieldAccess | java.Call): boolean {
  return e.target !== undefined && isStatic(e.kind === "field" ? e.symbol : e.method);
}

/** TypeScript refuses a comma after an operand that it believes to do nothing. */
const discarded = (e: java.Expression): java.Expression =>
  ["call", "new", "field", "assign"].includes(e.kind) ? e : operator("void", [e], typed(VOID, e));

function isIdleQualifier(e: java.Expression, types: TypeSystem): boolean {
  if (e.kind === "cast") return types.isSubtype(e.operand.type, e.type) && isIdleQualifier(e.operand, types);
  if (e.kind !== "conditional") return isInert(e);
  return [e.condition, e.whenTrue, e.whenFalse].every((operand) => isIdleQualifier(operand, types));
}
