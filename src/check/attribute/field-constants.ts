import type * as ast from "../../syntax/ast.ts";
import type { Scope } from "../names/scope.ts";
import type { Constant } from "../symbols.ts";
import { isClassNamed } from "../types.ts";
import type { JavaType } from "../types.ts";
import { checkInitializer } from "./arrays.ts";

export const canBeConstant = (type: JavaType): boolean =>
  type.kind === "primitive" || isClassNamed(type, "java.lang.String");

/** The value of a final field, if it is a constant variable (JLS §4.12.4). Errors are left to the field's own turn. */
export function fieldConstant(scope: Scope, type: JavaType, node: ast.VariableInitializer): Constant | undefined {
  if (!canBeConstant(type) || !hasConstantForm(node)) return undefined;
  return scope.checker.speculate(() => checkInitializer(scope, node, type))[0].constant;
}

function hasConstantForm(node: ast.VariableInitializer | ast.Super): boolean {
  switch (node.kind) {
    case "literal":
    case "identifier":
      return true;
    case "fieldAccess":
      return hasConstantForm(node.target);
    case "parenthesized":
      return hasConstantForm(node.expression);
    case "unary":
    case "cast":
      return hasConstantForm(node.operand);
    case "binary":
      return hasConstantForm(node.right) && hasConstantForm(node.left);
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse].every(hasConstantForm);
    default:
      return false;
  }
}
