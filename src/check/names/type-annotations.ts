import type * as ast from "../../syntax/ast.ts";
import type { TypeAnnotation } from "../symbols.ts";
import type { Scope } from "./scope.ts";
import { annotationNames } from "./type-names.ts";

/** The annotations written inside a type (JLS §9.7.4). A wildcard and its bound are one place. */
export function typeAnnotationsIn(scope: Scope, node: ast.TypeArgumentNode | undefined, path = ""): TypeAnnotation[] {
  if (!node || !hasAnnotations(node)) return [];
  const own = annotationNames(scope, node.annotations ?? []).map((name) => ({ name, path }));
  if (node.kind === "wildcard") return [...own, ...typeAnnotationsIn(scope, node.bound?.type, path)];
  const parts = node.kind === "arrayType" ? [node.element] : node.kind === "namedType" ? node.typeArguments : [];
  return [...own, ...(parts ?? []).flatMap((part, i) => typeAnnotationsIn(scope, part, path + i))];
}

function hasAnnotations(node: ast.TypeArgumentNode): boolean {
  if (node.annotations) return true;
  if (node.kind === "wildcard") return !!node.bound && hasAnnotations(node.bound.type);
  if (node.kind === "arrayType") return hasAnnotations(node.element);
  return node.kind === "namedType" && !!node.typeArguments?.some(hasAnnotations);
}
