/**
 * String concatenation converts each operand in turn, as a template literal does (JLS §15.18.1, §5.1.11).
 *   before:  "mean " + mean + unit                          (a double and a char)
 *   after:   `mean ${doubleToString(mean)}${String.fromCharCode(unit)}`
 */
import type * as java from "../../../check/tree.ts";
import { CHAR, DOUBLE, FLOAT, type JavaType } from "../../../check/types.ts";
import { expressionPass } from "../../pass.ts";
import { literal } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isString } from "../../tree/queries.ts";
import { globalCall, operation, runtimeCall, typed } from "../../tree/synthetic.ts";
import { mayBeNative } from "../../type-view.ts";

export const lowerConcatenation = expressionPass(
  "lowerConcatenation",
  { removes: ["concat"], acts: on("concat") },
  (e) =>
    e.kind === "concat"
      ? operation(
          "template",
          "",
          e.parts.map((part) => printable(part, e.type)),
          e,
        )
      : e,
);

function printable(part: java.Expression, string: JavaType): java.Expression {
  const { type } = part;
  const origin = typed(string, part);
  if (type === CHAR) {
    return part.kind === "literal"
      ? literal(String.fromCharCode(part.constant as number), string, part.span)
      : globalCall("String.fromCharCode", [part], origin);
  }
  if (type === DOUBLE || type === FLOAT)
    return runtimeCall(type === DOUBLE ? "doubleToString" : "floatToString", [part], origin);
  const mayBeArray = type.kind !== "primitive" && type.kind !== "null" && !isString(type) && mayBeNative(type);
  return mayBeArray ? runtimeCall("stringOf", [part], origin) : part;
}
