/**
 * Reflection checks access from the calling class (JLS §6.6), which JavaScript cannot ask for.
 *   before:  field.get(safe)
 *   after:   accessFrom("bank.Thief", field).get(safe)
 */
import type { Expression } from "../../check/tree.ts";
import { rawType } from "../../check/types.ts";
import { expressionPass } from "../pass.ts";
import { literal } from "../tree/build.ts";
import { where } from "../tree/outline.ts";
import { runtimeCall } from "../tree/synthetic.ts";

const CHECKS_ACCESS =
  /^java\.lang\.(Class\.newInstance|reflect\.(Field\.[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?|Method\.invoke|Constructor\.newInstance|AccessibleObject\.canAccess))$/;

export const nameCallers = expressionPass(
  "nameCallers",
  { acts: where(["call"], ({ method }) => method.owner.packageName.startsWith("java.lang")) },
  (e, { owner, types }) => {
    if (e.kind !== "call" || e.method.owner.origin !== "jdk" || owner.symbol.isFragment) return e;
    const name = `${e.method.owner.binaryName}.${e.method.name}`;
    const caller = (): Expression =>
      literal(owner.symbol.binaryName, rawType(types.classNamed("java.lang.String")), e.span);
    if (name === "java.lang.invoke.MethodHandles.lookup") return runtimeCall("accessFrom", [caller(), e], e);
    if (!e.target || !CHECKS_ACCESS.test(name)) return e;
    return { ...e, target: runtimeCall("accessFrom", [caller(), e.target], e.target) };
  },
);
