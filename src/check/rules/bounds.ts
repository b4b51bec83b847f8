/** Type arguments must lie within the bounds of their parameters (JLS §4.5). */
import { malformedMemberType } from "../../diagnostics/java-declarations.ts";
import { typeArgumentOutOfBounds } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import { erase } from "../types.ts";
import type { ClassType, JavaType, TypeArgument } from "../types.ts";
import { isCastable } from "../typing/conversions.ts";
import { isInnerMember, isRaw } from "../typing/hierarchy.ts";
import { showType } from "../typing/show.ts";
import { argumentsOf, isErroneous, isObject, mapType, mentions } from "../typing/substitution.ts";
import { isSubtypeUnchecked } from "../typing/subtyping.ts";

export function checkBounds(checker: Checker, type: ClassType, nodes: readonly ast.Node[]): void {
  const parameters = type.symbol.typeParameters;
  const open = parameters.filter((_, index) => type.args[index].kind === "wildcard");
  const hasRawOuter = isInnerMember(type.symbol) && !type.outer && !!type.symbol.enclosingClass?.typeParameters.length;
  if (hasRawOuter) return;
  type.args.forEach((arg, index) => {
    for (const declared of parameters[index].bounds) {
      if (isObject(declared) || isErroneous(arg)) continue;
      // Where a bound depends on a wildcard, only its class is judged.
      const bound = mentions(declared, open) ? erase(declared) : mapType(declared, argumentsOf(type));
      if (canFit(checker, arg, bound)) continue;
      checker.report(typeArgumentOutOfBounds(nodes[index].span, showType(arg), showType(bound)));
    }
  });
}

/** A wildcard fits if some type that it stands for does. */
function canFit({ library }: Checker, arg: TypeArgument, bound: JavaType): boolean {
  if (arg.kind !== "wildcard") return isSubtypeUnchecked(arg, bound);
  const limit = arg.upper ?? arg.lower;
  if (!limit) return true;
  if (arg.upper || limit.kind === "variable") return isCastable(library, erase(limit), erase(bound));
  return isSubtypeUnchecked(erase(limit), erase(bound));
}

/** A member type is raw in all its parts or in none (JLS §4.8), and a static one has no enclosing type. */
export function checkMemberType(checker: Checker, outer: JavaType, member: JavaType, node: ast.NamedTypeNode): void {
  if (outer.kind !== "class" || member.kind !== "class") return;
  const { symbol } = member;
  const isInner = isInnerMember(symbol);
  const isMalformed = node.qualifier?.typeArguments
    ? !isInner || (symbol.typeParameters.length > 0 && !node.typeArguments)
    : isInner && isRaw(outer) && outer.symbol === symbol.enclosingClass && !!node.typeArguments?.length;
  if (isMalformed) checker.report(malformedMemberType(node.span, symbol.name, !isInner));
}
