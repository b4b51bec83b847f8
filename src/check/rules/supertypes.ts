/** What a class may extend and implement, and what may bound a type parameter (JLS §4.4, §8.1.2-5). */
import { differentArguments, genericThrowable } from "../../diagnostics/java-declarations.ts";
import { illegalBound, repeatedType } from "../../diagnostics/java-declarations.ts";
import { cyclicInheritance, illegalSupertype } from "../../diagnostics/java-names.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import type { Checker } from "../checker.ts";
import type { SourceClass } from "../declare/source-class.ts";
import type { ClassSymbol } from "../symbols.ts";
import { isClassNamed } from "../types.ts";
import type { ClassType, JavaType, TypeVariable } from "../types.ts";
import { ancestors, asSuper, declaredSupertypes, isInterface, isSubclass } from "../typing/hierarchy.ts";
import { showType } from "../typing/show.ts";
import { isErroneous } from "../typing/substitution.ts";
import { isSameType } from "../typing/subtyping.ts";

/** Pairs each direct supertype with the place that names it. */
export function writtenSupertypes({ node, superclass, interfaces }: SourceClass): [ClassType, Span][] {
  const isComplete = interfaces.length === node.interfaces.length;
  const written = isComplete ? interfaces.map((type, i): [ClassType, Span] => [type, node.interfaces[i].span]) : [];
  return superclass && node.superclass ? [[superclass, node.superclass.span], ...written] : written;
}

export function checkSupertypes(checker: Checker, owner: SourceClass): void {
  const { node, superclass } = owner;
  checkTogether(checker, writtenSupertypes(owner), owner.span);
  if (superclass && node.superclass && owner.packageName !== "java.lang") {
    if (isClassNamed(superclass, "java.lang.Enum") || isClassNamed(superclass, "java.lang.Record")) {
      const reason = `only ${superclass.symbol.name.toLowerCase()} declarations extend it`;
      checker.report(illegalSupertype(owner.span, superclass.symbol.name, reason));
    }
  }
  if (isInGenericClass(owner) && isSubclass(owner, checker.library.classNamed("java.lang.Throwable"))) {
    checker.report(genericThrowable(node.superclass?.span ?? owner.span));
  }
  if (dependsOnOwnMember(owner)) checker.report(cyclicInheritance(owner.span, owner.name));
  checkTypeParameters(checker, owner.typeParameters, node.typeParameters);
}

const isInGenericClass = ({ typeParameters, hasOuterInstance, enclosingClass }: ClassSymbol): boolean =>
  typeParameters.length > 0 || (hasOuterInstance && !!enclosingClass && isInGenericClass(enclosingClass));

/** A class depends on the classes around its supertypes too (JLS §8.1.4). */
function dependsOnOwnMember(owner: SourceClass): boolean {
  if (owner.memberClasses.length === 0) return false;
  const reached = new Set(declaredSupertypes(owner).map(({ symbol }) => symbol));
  for (const symbol of reached) {
    if (symbol.origin !== "source") continue;
    for (const type of declaredSupertypes(symbol)) reached.add(type.symbol);
    if (symbol.nesting === "member" && symbol.enclosingClass) reached.add(symbol.enclosingClass);
  }
  return reached.has(owner);
}

export function checkTypeParameters(
  checker: Checker,
  variables: readonly TypeVariable[],
  nodes: readonly ast.TypeParameter[],
): void {
  nodes.forEach(({ bounds, span }, index) => {
    if (bounds.length < 2) return;
    const parts = variables[index].bounds.map((type, i): [JavaType, Span] => [type, bounds[i].span]);
    checkIntersection(checker, parts, span);
  });
}

export function checkIntersection(checker: Checker, parts: readonly [JavaType, Span][], whole: Span): void {
  if (parts.some(([type]) => isErroneous(type))) return;
  const isClosed = parts[0][0].kind !== "class";
  const illegal = parts.slice(1).find(([type]) => isClosed || type.kind !== "class" || !isInterface(type.symbol));
  if (illegal) checker.report(illegalBound(illegal[1], showType(illegal[0])));
  else checkTogether(checker, parts, whole);
}

/** No type is named twice, and no generic class is reached with two lists of arguments. */
function checkTogether(checker: Checker, parts: readonly [JavaType, Span][], whole: Span): void {
  if (parts.length < 2) return;
  const named = new Set<ClassSymbol>();
  const views = new Map<ClassSymbol, ClassType>();
  for (const [type, span] of parts) {
    if (type.kind !== "class") continue;
    if (named.has(type.symbol)) return checker.report(repeatedType(span, type.symbol.name));
    named.add(type.symbol);
    for (const symbol of ancestors(type.symbol)) {
      const view = symbol.typeParameters.length > 0 ? asSuper(type, symbol) : undefined;
      if (!view) continue;
      const earlier = views.get(symbol) ?? view;
      if (!isSameType(earlier, view))
        return checker.report(differentArguments(whole, showType(earlier), showType(view)));
      views.set(symbol, view);
    }
  }
}
