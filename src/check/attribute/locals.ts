/** Local variable declarations (JLS §14.4). */
import { cannotInferVariable } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import { declaratorPlace, localSymbol } from "../declare/members.ts";
import { declareLocals, linkTo } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import { resolveType } from "../names/type-names.ts";
import type { Constant, LocalSymbol, Modifier } from "../symbols.ts";
import type { Expression, LocalDeclaration } from "../tree.ts";
import { ERROR, NULL } from "../types.ts";
import { upwardProjection } from "../typing/lattice.ts";
import { checkInitializer } from "./arrays.ts";
import { checkValue } from "./expressions.ts";
import { canBeConstant } from "./field-constants.ts";

export function checkLocals(
  outer: Scope,
  node: ast.LocalDeclaration,
  ...implied: readonly Modifier[]
): { statements: LocalDeclaration[]; scope: Scope } {
  let scope = outer;
  const statements = node.declarators.map((declarator, index): LocalDeclaration => {
    let initializer = declarator.type ? undefined : inferringInitializer(scope, node, declarator);
    const type = declarator.type ? resolveType(scope, declarator.type) : upwardProjection(initializer?.type ?? ERROR);
    const symbol: LocalSymbol & { constant?: Constant } = localSymbol(scope, node, declarator.name, type, ...implied);
    scope = declareLocals(scope, [symbol]);
    if (declarator.type && declarator.initializer) initializer = checkInitializer(scope, declarator.initializer, type);
    if (symbol.modifiers.has("final") && canBeConstant(type)) symbol.constant = initializer?.constant;
    const { span, trivia } = declaratorPlace(node, index);
    return { kind: "declare", symbol, initializer, span, trivia };
  });
  return { statements, scope };
}

/** The initializer of a `var`, unless it gives no type. */
function inferringInitializer(
  scope: Scope,
  node: ast.LocalDeclaration,
  { name, initializer }: ast.LocalDeclarator,
): Expression | undefined {
  if (initializer && initializer.kind !== "arrayInitializer") {
    const names = linkTo(scope.names, localSymbol(scope, node, name, ERROR), true);
    const value = checkValue({ ...scope, names }, initializer);
    if (value.type !== NULL) return value;
  }
  scope.checker.report(cannotInferVariable(name.span, name.text));
  return undefined;
}
