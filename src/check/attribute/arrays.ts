import { notReifiable, wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Scope } from "../names/scope.ts";
import { resolveType } from "../names/type-names.ts";
import { UNKNOWN } from "../presume/symbols.ts";
import { settle } from "../presume/values.ts";
import type { Expression } from "../tree.ts";
import { arrayOf, ERROR, INT } from "../types.ts";
import type { ArrayType, JavaType } from "../types.ts";
import { isReifiable } from "../typing/conversions.ts";
import { upperParts } from "../typing/hierarchy.ts";
import { showType } from "../typing/show.ts";
import { erroneous, fail } from "./convert.ts";
import { checkAs, checkValue } from "./expressions.ts";

/** The array type that a value has, perhaps as the bound of a capture. */
export const asArray = (type: JavaType): ArrayType | undefined =>
  upperParts(type).find((part) => part.kind === "array");

export function checkArrayAccess(scope: Scope, node: ast.ArrayAccess): Expression {
  const { span } = node;
  const array = settle(scope, checkValue(scope, node.array), arrayOf(UNKNOWN));
  const index = checkAs(scope, node.index, INT);
  // A capture that is bounded by an array has a length and can be iterated, but javac does not let it be indexed.
  if (array.type.kind === "array") return { kind: "element", array, index, type: array.type.element, span };
  if (array.type === ERROR) return erroneous(span);
  return fail(scope, span, wrongKindOfType(array.span, "an array", showType(array.type)));
}

export function checkNewArray(scope: Scope, node: ast.NewArray): Expression {
  const { span } = node;
  const type = resolveType(scope, node.type);
  if (node.initializer) return { ...checkInitializer(scope, node.initializer, type), span };
  const dimensions = node.dimensions.map((dimension) => checkAs(scope, dimension, INT));
  if (type.kind !== "array") return erroneous(span);
  if (!isReifiable(type)) scope.checker.report(notReifiable(node.type.span, showType(type)));
  return { kind: "newArray", type, dimensions, span };
}

export function checkInitializer(scope: Scope, node: ast.VariableInitializer, type: JavaType): Expression {
  if (node.kind !== "arrayInitializer") return checkAs(scope, node, type);
  const { span } = node;
  const elements = node.elements.map((each) =>
    checkInitializer(scope, each, type.kind === "array" ? type.element : ERROR),
  );
  if (type === ERROR) return erroneous(span);
  if (type.kind !== "array") return fail(scope, span, wrongKindOfType(span, showType(type), "an array initializer"));
  if (!isReifiable(type)) scope.checker.report(notReifiable(span, showType(type)));
  return { kind: "newArray", type, dimensions: [], elements, span };
}
