import type * as java from "../../../check/tree.ts";
import { BOOLEAN, DOUBLE, FLOAT } from "../../../check/types.ts";
import type { RuleName } from "../../../explain/rules.ts";
import type { Operation } from "../../tree/synthetic.ts";
import { contentOf } from "./drop-idle-boxes.ts";

/** The Java rule, if any, that shows in how a call of the JDK was bound. Boxing and unboxing are such calls by now. */
export function ruleOfJdkCall(e: java.Call, bound: Operation): RuleName | undefined {
  const { method, target, span, nameSpan } = e;
  if (contentOf(e)) {
    const [boxed] = method.parameterTypes;
    return boxed === BOOLEAN ? "boolean-box" : boxed === DOUBLE || boxed === FLOAT ? "floating-box" : "box-cache";
  }
  const isImplicit = nameSpan === span;
  if (isImplicit && e.type.kind === "primitive" && method.name === `${e.type.name}Value`) return "unboxing";
  if (bound.name.startsWith(`${method.name}_`)) return "overload-choice";
  return bound.form === "runtime" && target ? "method-as-function" : undefined;
}
