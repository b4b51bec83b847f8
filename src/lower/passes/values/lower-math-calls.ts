/**
 * Some of the JDK's arithmetic is JavaScript's own, always or for the values that reach it.
 *   before:  Math.max(a, b)      Math.abs(x % 10)      Integer.sum(a, b)
 *   after:   Math.max(a, b)      Math.abs(x % 10)      (a + b) | 0              rather than calls into the runtime
 */
import type * as java from "../../../check/tree.ts";
import { INT, LONG } from "../../../check/types.ts";
import { globalCall, operator } from "../../tree/synthetic.ts";
import { cannotOverflow } from "../ranges/intervals.ts";
import { jdkNameOf } from "../ranges/jdk-ranges.ts";
import { unwrapInt, wrapInt } from "./wrapping.ts";

/** These agree on NaN, the infinities and both zeros. `pow`, `round` and `hypot` do not. */
const SAME_AS_NATIVE =
  /^java\.lang\.(Math\.(min|max|abs|sqrt|cbrt|floor|ceil|sin|cos|exp|log|log10|atan2)|(Integer|Double)\.(min|max))$/;

export function lowerMathCall(e: java.Expression, original: java.Expression): java.Expression | undefined {
  if (e.kind !== "call") return undefined;
  if (e.target || e.type === LONG) return undefined;
  const name = jdkNameOf(e);
  if (name === "java.lang.Integer.sum") return wrapInt(operator("+", e.args.map(unwrapInt), e));
  if (name === "java.lang.Double.sum") return operator("+", e.args, e);
  const mayWrap = e.method.name === "abs" && e.type === INT && !cannotOverflow(original);
  return SAME_AS_NATIVE.test(name) && !mayWrap ? globalCall(`Math.${e.method.name}`, e.args, e) : undefined;
}
