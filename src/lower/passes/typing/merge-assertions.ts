/**
 * A runtime function whose type argument says what a class token stands for can be given the asserted type at once.
 *   before:  newArray<List<unknown>>(List, n) as List<Edge>[]
 *   after:   newArray<List<Edge>>(List, n)
 * Needs: arrays and class literals lowered.
 */
import type { JavaType } from "../../../check/types.ts";
import { expressionPass } from "../../pass.ts";
import { where } from "../../tree/outline.ts";
import { asOperation, withTypeArguments } from "../../tree/synthetic.ts";

export const mergeAssertions = expressionPass(
  "mergeAssertions",
  { needsGone: ["newArray", "classLiteral"], acts: where(["synthetic"], ({ form }) => form === "as") },
  (e, { view }) => {
    const [operand] = asOperation(e, "as", "")?.operands ?? [];
    const call = operand && asOperation(operand, "runtime");
    const argument = call && typeArgumentFor(call.name, view.of(e.type));
    return call && argument ? withTypeArguments({ ...call, type: e.type }, [argument]) : e;
  },
);

/** What gives the function this result. */
function typeArgumentFor(name: string, result: JavaType): JavaType | undefined {
  if (name === "newArrays") return result;
  if (name === "newArray") return result.kind === "array" ? result.element : undefined;
  const isClass = name === "classOf" && result.kind === "class" && result.symbol.binaryName === "java.lang.Class";
  return isClass ? (result.args[0] as JavaType) : undefined;
}
