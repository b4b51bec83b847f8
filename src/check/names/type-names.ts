/** Gives meaning to the names of types (JLS §6.5.5). */
import { ambiguousName, duplicateDeclaration, cyclicInheritance, staticContext } from "../../diagnostics/java-names.ts";
import { typeArgumentCount, wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import { presumeMemberClass, presumeType } from "../presume/names.ts";
import { PresumedClass } from "../presume/symbols.ts";
import { checkBounds, checkMemberType } from "../rules/bounds.ts";
import type { ClassSymbol } from "../symbols.ts";
import { arrayOf, ERROR, PRIMITIVES, rawType, VOID } from "../types.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable } from "../types.ts";
import { asSuper, classParts, isInnerMember, isParameterized, isReference, thisType } from "../typing/hierarchy.ts";
import { isAccessible, isInheritedIn, memberClasses } from "../typing/members.ts";
import { showClass, showType } from "../typing/show.ts";
import { UNBOUNDED } from "../typing/substitution.ts";
import type { OpenVariable } from "../typing/substitution.ts";
import { dotted, memberPath } from "./imports.ts";
import { findLink, innermostLevel, outerLevel } from "./scope.ts";
import type { Level, Scope } from "./scope.ts";
import { reportInaccessible, reportUnknownMember, reportUnknownPath } from "./unknown.ts";

/** Names that mean nothing else are taken for a package. */
export interface PackageName {
  readonly kind: "package";
  readonly names: readonly ast.Name[];
}

/** A member class as seen from `site`, which gives it its enclosing type. It has no arguments of its own yet. */
export function memberClassType(site: JavaType, symbol: ClassSymbol): ClassType {
  const outer = isInnerMember(symbol) && symbol.enclosingClass ? asSuper(site, symbol.enclosingClass) : undefined;
  return outer && isParameterized(outer) ? { ...rawType(symbol), outer } : rawType(symbol);
}

function onlyClass(scope: Scope, name: ast.Name, found: readonly ClassSymbol[]): ClassSymbol | undefined {
  if (found.length === 1) return found[0];
  const meanings = found.map((symbol) => symbol.binaryName.replaceAll("$", "."));
  scope.checker.report(ambiguousName(name.span, name.text, meanings));
  return undefined;
}

const inheritedClasses = (owner: ClassSymbol, name: string): ClassSymbol[] =>
  memberClasses(owner, name).filter((member) => isInheritedIn(member, member.enclosingClass ?? owner, owner));

export function findType(start: Scope, name: ast.Name): JavaType | undefined {
  const outOfReach = (): JavaType => {
    start.checker.report(staticContext(name.span, `The type variable ${name.text}`));
    return ERROR;
  };
  for (let level: Level | undefined = innermostLevel(start); level; level = outerLevel(level)) {
    const { scope, instance, isBeyondStaticClass } = level;
    const local = findLink(scope, name.text, "type")?.symbol;
    if (local?.kind === "class") return rawType(local);
    if (local?.kind === "variable") return isBeyondStaticClass ? outOfReach() : local;
    const owner = scope.currentClass;
    if (!owner) break;
    const variable = owner.typeParameters.find((parameter) => parameter.name === name.text);
    if (variable && instance !== "none") return variable;
    const members = inheritedClasses(owner, name.text);
    if (members.length > 0) {
      const member = onlyClass(start, name, members);
      return !member ? ERROR : instance === "none" ? rawType(member) : memberClassType(thisType(owner), member);
    }
    if (variable) return outOfReach();
  }
  const imported = start.imports.classes(name.text);
  if (imported.length === 0) return undefined;
  const symbol = onlyClass(start, name, imported);
  return symbol ? rawType(symbol) : ERROR;
}

/** `qualifier.name` as a type or a package. Undefined if a type has no such member. */
export function selectType(
  scope: Scope,
  qualifier: JavaType | PackageName,
  name: ast.Name,
): JavaType | PackageName | undefined {
  if (qualifier.kind === "error") return ERROR;
  let symbol: ClassSymbol | undefined;
  if (qualifier.kind === "package") {
    symbol = scope.checker.classes.topLevelClass(dotted(qualifier.names), name.text);
    if (!symbol) return { kind: "package", names: [...qualifier.names, name] };
  } else {
    const members = classParts(qualifier).flatMap((part) => memberClasses(part.symbol, name.text));
    if (members.length === 0) return undefined;
    symbol = onlyClass(scope, name, members);
    if (!symbol) return ERROR;
  }
  const selected = symbol;
  scope.checker.afterHeaders(() => {
    if (!isAccessible(selected, scope)) reportInaccessible(scope, name.span, selected);
  });
  return qualifier.kind === "package" ? rawType(selected) : memberClassType(qualifier, selected);
}

function typeOrPackage(scope: Scope, node: ast.NamedTypeNode): JavaType | PackageName {
  if (!node.qualifier) return findType(scope, node.name) ?? { kind: "package", names: [node.name] };
  const outer = typeOrPackage(scope, node.qualifier);
  const qualifier = outer.kind === "package" ? outer : withTypeArguments(scope, outer, node.qualifier);
  const selected =
    selectType(scope, qualifier, node.name) ??
    (qualifier.kind === "package" ? undefined : presumeMemberClass(scope, qualifier, node.name));
  if (!selected && qualifier.kind !== "package") reportUnknownMember(scope, qualifier, node.name, "class");
  if (selected?.kind === "class" && qualifier.kind === "class")
    checkMemberType(scope.checker, qualifier, selected, node);
  return selected ?? ERROR;
}

/** The type that a name stands for, before its own type arguments are applied. */
export function resolveTypeName(scope: Scope, node: ast.NamedTypeNode): JavaType {
  const found = typeOrPackage(scope, node);
  if (found.kind !== "package") return found;
  const presumed = presumeType(scope, found.names);
  if (!presumed) reportUnknownPath(scope, found.names, "class");
  return presumed ?? ERROR;
}

/** A generic class without arguments is raw, and so is its enclosing type. */
export const withoutArguments = (type: JavaType): JavaType =>
  type.kind === "class" && type.outer && type.symbol.typeParameters.length > 0 ? rawType(type.symbol) : type;

export function withTypeArguments(scope: Scope, type: JavaType, node: ast.NamedTypeNode): JavaType {
  const nodes = node.typeArguments;
  if (!nodes) return withoutArguments(type);
  const args = nodes.map((each) => resolveTypeArgument(scope, each));
  if (type.kind === "error") return type;
  if (type.kind === "class" && type.symbol instanceof PresumedClass)
    type.symbol.learnArity(args.length, scope.checker.library.object);
  const parameters = type.kind === "class" ? type.symbol.typeParameters : [];
  if (type.kind !== "class" || args.length !== parameters.length || args.length === 0) {
    scope.checker.report(typeArgumentCount(node.span, node.name.text, parameters.length, args.length));
    return ERROR;
  }
  const applied: ClassType = { kind: "class", symbol: type.symbol, args, outer: type.outer };
  scope.checker.afterHeaders(() => checkBounds(scope.checker, applied, nodes));
  return applied;
}

function resolveTypeArgument(scope: Scope, node: ast.TypeArgumentNode): TypeArgument {
  if (node.kind !== "wildcard") return resolveReferenceType(scope, node);
  if (!node.bound) return UNBOUNDED;
  const bound = resolveReferenceType(scope, node.bound.type);
  return node.bound.relation === "extends" ? { kind: "wildcard", upper: bound } : { kind: "wildcard", lower: bound };
}

export function resolveReferenceType(scope: Scope, node: ast.TypeArgumentNode): JavaType {
  const type = node.kind === "wildcard" ? UNBOUNDED : resolveType(scope, node);
  if (type.kind !== "wildcard" && isReference(type)) return type;
  scope.checker.report(wrongKindOfType(node.span, "a reference type", showType(type)));
  return ERROR;
}

export function resolveType(scope: Scope, node: ast.TypeNode): JavaType {
  switch (node.kind) {
    case "primitiveType":
      return node.name === "void" ? VOID : PRIMITIVES[node.name];
    case "arrayType": {
      const element = resolveType(scope, node.element);
      return element === ERROR ? ERROR : arrayOf(element);
    }
    case "namedType":
      return withTypeArguments(scope, resolveTypeName(scope, node), node);
  }
}

/** Fills in the bounds of type parameters, which `scope` already holds. */
export function resolveBounds(
  scope: Scope,
  variables: readonly OpenVariable[],
  nodes: readonly ast.TypeParameter[],
): void {
  const { checker } = scope;
  checker.inHeader(() => {
    nodes.forEach(({ name, bounds }, index) => {
      if (variables.findIndex((other) => other.name === name.text) < index) {
        checker.report(duplicateDeclaration(name.span, "type parameter", name.text));
      }
      const resolved = bounds.map((bound) => resolveType(scope, bound));
      let first: JavaType | undefined = resolved.at(0);
      while (first?.kind === "variable" && first !== variables[index]) first = first.bounds.at(0);
      const isCyclic = first?.kind === "variable";
      if (isCyclic) checker.report(cyclicInheritance(name.span, name.text));
      variables[index].bounds = isCyclic ? [ERROR] : resolved.length > 0 ? resolved : [checker.library.object];
    });
  });
}

export const openVariable = (node: ast.TypeParameter, owner: TypeVariable["owner"]): OpenVariable => ({
  kind: "variable",
  name: node.name.text,
  bounds: [],
  owner,
});

/** Qualified where the class is known or only one import can name it; an unknown annotation is no error. */
export function annotationNames(scope: Scope, annotations: readonly ast.Annotation[]): string[] {
  return annotations.map(({ name: [first, ...rest] }) => {
    const [start] = scope.checker.speculate(() => findType(scope, first));
    const symbol = start?.kind === "class" ? memberPath(start.symbol, rest) : undefined;
    if (symbol) return [symbol.packageName, showClass(symbol)].filter(Boolean).join(".");
    const presumed = rest.length === 0 ? scope.imports.presumedName(first.text) : undefined;
    return [scope.imports.writtenName(first.text) ?? presumed ?? first.text, ...rest.map(({ text }) => text)].join(".");
  });
}
