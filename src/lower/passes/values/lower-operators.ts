/**
 * Replaces Java's operators and primitive conversions by JavaScript's. They share one walk, because each rule reads
 * the ranges and constants of operands that another may have lowered.
 * Needs: compound assignments expanded, boxing lowered.
 */
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, FLOAT } from "../../../check/types.ts";
import { expressionPass } from "../../pass.ts";
import { literal } from "../../tree/build.ts";
import { isInert } from "../../tree/queries.ts";
import { globalCall, operator, runtimeCall } from "../../tree/synthetic.ts";
import { lowerConversion } from "./lower-conversions.ts";
import { lowerIntArithmetic } from "./lower-int-arithmetic.ts";
import { lowerLongArithmetic } from "./lower-long-arithmetic.ts";
import { lowerMathCall } from "./lower-math-calls.ts";

export const lowerOperators = expressionPass(
  "lowerOperators",
  { needsGone: ["compound", "concat"], removes: ["unary", "binary", "convert"] },
  (e, _scope, original) =>
    negativeLiteral(e) ??
    lowerIntArithmetic(e, original) ??
    lowerLongArithmetic(e, original) ??
    lowerConversion(e, original) ??
    lowerMathCall(e, original) ??
    lowerFloatArithmetic(e) ??
    lowerEagerLogic(e, original) ??
    plainOperator(e),
);

function negativeLiteral(e: java.Expression): java.Expression | undefined {
  if (e.kind !== "unary" || e.operator !== "-" || e.operand.kind !== "literal" || e.constant === undefined)
    return undefined;
  return { ...literal(e.constant, e.type, e.span), text: e.operand.text };
}

/** Rounding the exact `double` result to `float` gives the `float` result of these four (JLS §15.4). */
function lowerFloatArithmetic(e: java.Expression): java.Expression | undefined {
  if (e.kind !== "binary" || e.type !== FLOAT || e.operator === "%") return undefined;
  return globalCall("Math.fround", [plainOperator(e)], e);
}

/** `&`, `|` and `^` on booleans evaluate both sides (JLS §15.22.2). */
function lowerEagerLogic(e: java.Expression, original: java.Expression): java.Expression | undefined {
  if (e.kind !== "binary" || e.type !== BOOLEAN || original.kind !== "binary") return undefined;
  const operands = [e.left, e.right];
  if (e.operator === "^") return operator("!==", operands, e);
  if (e.operator !== "&" && e.operator !== "|") return undefined;
  if (isInert(original.right)) return operator(e.operator.repeat(2), operands, e);
  return runtimeCall(e.operator === "&" ? "both" : "either", operands, e);
}

function plainOperator(e: java.Expression): java.Expression {
  if (e.kind === "unary") return e.operator === "+" ? e.operand : operator(e.operator, [e.operand], e);
  if (e.kind !== "binary") return e;
  return operator(e.operator === "==" || e.operator === "!=" ? `${e.operator}=` : e.operator, [e.left, e.right], e);
}
