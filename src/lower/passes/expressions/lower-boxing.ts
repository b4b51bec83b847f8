/**
 * Boxing is `valueOf`, with its caches, and unboxing a call that throws on null (JLS §5.1.7, §5.1.8).
 *   before:  Integer next = count + 1;
 *   after:   Integer next = Integer.valueOf(count.intValue() + 1);
 * Needs: compound assignments expanded.
 */
import type { Expression } from "../../../check/tree.ts";
import type { TypeSystem } from "../../../check/type-system.ts";
import type { PrimitiveType } from "../../../check/types.ts";
import { expressionPass } from "../../pass.ts";
import { call, field, jdkMethod } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";

export const lowerBoxing = expressionPass(
  "lowerBoxing",
  { needsGone: ["compound"], acts: on("convert", "binary") },
  (e, { types, explain }) => {
    if (explain && comparesBoxes(e, types)) explain("box-identity", e);
    if (e.kind !== "convert" || e.conversion === "primitive") return e;
    const { operand, span } = e;
    const primitive = (e.conversion === "box" ? operand.type : e.type) as PrimitiveType;
    const box = types.boxed(primitive).symbol;
    if (e.conversion === "unbox") return call(operand, jdkMethod(box, `${primitive.name}Value`), [], span);
    if (operand.kind === "literal" && typeof operand.constant === "boolean") {
      explain?.("boolean-box", e);
      return field(
        undefined,
        box.fields.find(({ name }) => name === (operand.constant ? "TRUE" : "FALSE"))!,
        span,
      );
    }
    return call(undefined, jdkMethod(box, "valueOf", primitive.name), [operand], span);
  },
);

function comparesBoxes(e: Expression, types: TypeSystem): boolean {
  const isBox = ({ type }: Expression): boolean => type.kind === "class" && !!types.unboxed(type);
  return e.kind === "binary" && (e.operator === "==" || e.operator === "!=") && isBox(e.left) && isBox(e.right);
}
