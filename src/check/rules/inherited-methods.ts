/** What a class inherits must agree, and leave nothing abstract in a class that is not (JLS §8.1.1.1, §8.4.8.4). */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { erasureClash, inheritedConflict, notImplemented } from "../../diagnostics/java-declarations.ts";
import type { Span } from "../../syntax/source.ts";
import type { Checker } from "../checker.ts";
import type { SourceClass } from "../declare/source-class.ts";
import { hasUnknownAncestor } from "../names/unknown.ts";
import type { ClassSymbol, MethodSymbol } from "../symbols.ts";
import { ancestors, declaredSupertypes, isInterface, thisType } from "../typing/hierarchy.ts";
import { declaredMethods, isAbstract, isInheritedIn, isStatic } from "../typing/members.ts";
import { isSubsignature, memberMethods } from "../typing/members.ts";
import { showClass } from "../typing/show.ts";
import { hasKnownParameters, haveSameErasure, isReturnSubstitutable } from "./overriding.ts";
import { replacementFault, showQualified } from "./overriding.ts";

const isConcrete = (method: MethodSymbol): boolean => !isAbstract(method) && !isInterface(method.owner);

export function checkInheritedMethods(checker: Checker, owner: SourceClass): void {
  if (hasUnknownAncestor(owner)) return;
  const { body } = owner.node;
  const span = owner.nesting === "anonymous" ? { ...body.span, end: body.span.start + 1 } : owner.span;
  const conflict = mergedOverloads(owner, span) ?? firstConflict(checker, owner, span);
  if (conflict) return checker.report(conflict);

  const isEnum = owner.form === "enum";
  const missing = isAbstract(owner) && !isEnum ? [] : unimplemented(owner).map(showQualified);
  if (missing.length === 0) return;
  if (isEnum && owner.modifiers.has("sealed")) {
    for (const member of body.members) {
      if (member.kind !== "enumConstant" || member.body) continue;
      checker.report(notImplemented(member.name.span, member.name.text, missing, false));
    }
  } else {
    const name = owner.nesting === "anonymous" ? `This ${showClass(owner)}` : owner.name;
    const canBeAbstract = owner.form === "class" && owner.nesting !== "anonymous" && !owner.node.isImplicit;
    checker.report(notImplemented(span, name, missing, canBeAbstract));
  }
}

const unimplementedCache = new WeakMap<ClassSymbol, readonly MethodSymbol[]>();

/** The abstract methods that a class declares or inherits without an implementation. */
function unimplemented(symbol: ClassSymbol): readonly MethodSymbol[] {
  let missing = unimplementedCache.get(symbol);
  if (missing) return missing;
  const site = thisType(symbol);
  // A superclass that is not abstract answers for itself.
  const inherited = declaredSupertypes(symbol).flatMap(({ symbol: each }) =>
    isAbstract(each) || (each.form === "enum" && each.modifiers.has("sealed")) ? unimplemented(each) : [],
  );
  const isImplemented = (method: MethodSymbol): boolean => {
    const members = memberMethods(symbol, method.name);
    if (!members.includes(method) || !hasKnownParameters(method)) return true;
    return members.some(
      (other) => isConcrete(other) && isInheritedIn(other, other.owner, symbol) && isSubsignature(site, other, method),
    );
  };
  missing = [...new Set([...symbol.methods.filter(isAbstract), ...inherited])].filter((each) => !isImplemented(each));
  unimplementedCache.set(symbol, missing);
  return missing;
}

/** Type arguments must not give two methods of the superclass one signature. */
function mergedOverloads(owner: SourceClass, span: Span): Diagnostic | undefined {
  const { superclass } = owner;
  if (!superclass?.args.length) return undefined;
  const site = thisType(owner);
  const isInherited = (method: MethodSymbol): boolean =>
    isConcrete(method) && isInheritedIn(method, method.owner, owner) && hasKnownParameters(method);
  for (const method of superclass.symbol.methods.filter(isInherited)) {
    const twin = declaredMethods(superclass.symbol, method.name).find(
      (other) => other !== method && isInherited(other) && isSubsignature(site, method, other),
    );
    if (twin && !haveSameErasure(method, twin) && memberMethods(owner, method.name).includes(method)) {
      return inheritedConflict(span, showClass(owner), showQualified(method), showQualified(twin));
    }
  }
  return undefined;
}

/** Judges the pairs of methods that first meet in this class. */
function firstConflict(checker: Checker, owner: SourceClass, span: Span): Diagnostic | undefined {
  const site = thisType(owner);
  const direct = declaredSupertypes(owner).map(({ symbol }) => symbol);
  if (direct.length < 2) return undefined;
  const haveMet = (a: MethodSymbol, b: MethodSymbol): boolean =>
    direct.some((each) => ancestors(each).has(a.owner) && ancestors(each).has(b.owner));
  const areEquivalent = (a: MethodSymbol, b: MethodSymbol): boolean =>
    isSubsignature(site, a, b) || isSubsignature(site, b, a);

  for (const name of sharedNames(direct)) {
    const members = memberMethods(owner, name).filter(
      (each) => each.owner !== owner && isInheritedIn(each, each.owner, owner) && hasKnownParameters(each),
    );
    for (const method of members) {
      if (!isInterface(method.owner)) continue;
      const implementation = members.find((each) => isConcrete(each) && isSubsignature(site, each, method));
      if (implementation) {
        const fault = haveMet(implementation, method)
          ? undefined
          : replacementFault(checker, site, implementation, method, span);
        if (fault) return fault;
        continue;
      }
      const group = members.filter((each) => !isStatic(each) && areEquivalent(each, method));
      for (const other of members) {
        if (other === method || isConcrete(other) || haveMet(method, other)) continue;
        if (!group.includes(other)) {
          if (haveSameErasure(method, other)) return erasureClash(span, showQualified(method), showQualified(other));
          continue;
        }
        const isAmbiguous = !isAbstract(method) && group.every((each) => isInterface(each.owner));
        const fitsBoth = (each: MethodSymbol): boolean =>
          isReturnSubstitutable(site, each, method) && isReturnSubstitutable(site, each, other);
        if (isAmbiguous || !group.some(fitsBoth)) {
          return inheritedConflict(span, showClass(owner), showQualified(method), showQualified(other));
        }
      }
    }
  }
  return undefined;
}

/** The names of interface methods that one direct supertype brings, and that an earlier one has from elsewhere. */
function sharedNames(direct: readonly ClassSymbol[]): Set<string> {
  const names = new Set<string>();
  const earlier = new Set(ancestors(direct[0]));
  for (const supertype of direct.slice(1)) {
    const others = [...earlier].filter((each) => !ancestors(supertype).has(each));
    const added = [...ancestors(supertype)].filter((each) => !earlier.has(each));
    for (const { name } of added.flatMap(({ methods }) => methods)) {
      if (others.some((each) => declaredMethods(each, name).length > 0)) names.add(name);
    }
    for (const each of added) earlier.add(each);
  }
  return names;
}
