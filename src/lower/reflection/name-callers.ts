/**
 * Reflection checks access from the calling class (JLS §6.6), which JavaScript cannot ask for.
 *   before:  field.get(safe)
 *   after:   accessFrom("bank.Thief", field).get(safe)
 */
import { rawType } from "../../check/types.ts";
import { expressionPass } from "../pass.ts";
import { literal } from "../tree/build.ts";
import { runtimeCall } from "../tree/synthetic.ts";

const CHECKS_ACCESS =
  /^java\.lang\.(Class\.newInstance|reflect\.(Field\.[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?|Method\.invoke|Constructor\.newInstance|AccessibleObject\.canAccess))$/;

export const nameCallers = expressionPass("nameCallers", {}, (e, { owner, types }) => {
  if (e.kind !== "call" || !e.target || e.method.owner.origin !== "jdk" || owner.symbol.isFragment) return e;
  if (!CHECKS_ACCESS.test(`${e.method.owner.binaryName}.${e.method.name}`)) return e;
  const caller = literal(owner.symbol.binaryName, rawType(types.classNamed("java.lang.String")), e.span);
  return { ...e, target: runtimeCall("accessFrom", [caller, e.target], e.target) };
});
