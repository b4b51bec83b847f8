import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../symbols.ts";
import type { MethodSignature } from "../type-system.ts";
import { erase } from "../types.ts";
import type { JavaType } from "../types.ts";
import { named } from "./by-name.ts";
import { ancestors, asSuper, isGeneric, isInterface, isRaw, isSubclass } from "./hierarchy.ts";
import { outermostClass, thisType, upperParts } from "./hierarchy.ts";
import { argumentsOf, mapType, NO_SUBSTITUTION, substitute } from "./substitution.ts";
import type { Substitution } from "./substitution.ts";
import { areSameTypes, capture } from "./subtyping.ts";

export type MemberSymbol = FieldSymbol | MethodSymbol | ClassSymbol;

export const isStatic = (member: MemberSymbol): boolean => member.modifiers.has("static");
export const isAbstract = (member: MemberSymbol): boolean => member.modifiers.has("abstract");

/** How the types in a member's declaration read at `site`; undefined where the member is used raw (JLS §4.8). */
export function siteSubstitution(site: JavaType, member: FieldSymbol | MethodSymbol): Substitution | undefined {
  if (isStatic(member) || !isGeneric(member.owner)) return NO_SUBSTITUTION;
  for (const part of upperParts(site)) {
    const view = asSuper(part === site ? part : capture(part), member.owner);
    if (view) return isRaw(view) ? undefined : argumentsOf(view);
  }
  return NO_SUBSTITUTION;
}

export const viewType = (type: JavaType, substitution: Substitution | undefined): JavaType =>
  substitution === NO_SUBSTITUTION ? type : substitution ? mapType(type, substitution) : erase(type);

export const fieldType = (site: JavaType, field: FieldSymbol): JavaType =>
  viewType(field.type, siteSubstitution(site, field));

export function memberSignature(site: JavaType, method: MethodSymbol): MethodSignature {
  const substitution = siteSubstitution(site, method);
  return {
    parameterTypes: method.parameterTypes.map((type) => viewType(type, substitution)),
    returnType: viewType(method.returnType, substitution),
  };
}

function parametersAt(site: JavaType, method: MethodSymbol): readonly JavaType[] {
  const { parameterTypes } = method;
  const substitution = parameterTypes.length === 0 ? NO_SUBSTITUTION : siteSubstitution(site, method);
  return substitution === NO_SUBSTITUTION ? parameterTypes : parameterTypes.map((type) => viewType(type, substitution));
}

/** JLS §8.4.2, with both as members of `site`. */
export function isSubsignature(site: JavaType, method: MethodSymbol, other: MethodSymbol): boolean {
  if (method.name !== other.name || method.parameterTypes.length !== other.parameterTypes.length) return false;
  const own = parametersAt(site, method);
  const theirs = parametersAt(site, other);
  if (method.typeParameters.length + other.typeParameters.length === 0 && areSameTypes(own, theirs)) return true;
  if (method.typeParameters.length > 0 && method.typeParameters.length === other.typeParameters.length) {
    const renamed = theirs.map((type) => substitute(type, other.typeParameters, method.typeParameters));
    const boundsAt = (symbol: MethodSymbol): JavaType[] =>
      symbol.typeParameters.map((variable) => erase(viewType(variable.bounds[0], siteSubstitution(site, symbol))));
    if (areSameTypes(own, renamed) && areSameTypes(boundsAt(method), boundsAt(other))) return true;
  }
  return areSameTypes(own, theirs.map(erase));
}

/** Whether a member that `owner` declares reaches its subclass `heir`, as far as its access goes (JLS §8.2). */
export function isInheritedIn(member: MemberSymbol, owner: ClassSymbol, heir: ClassSymbol): boolean {
  if (owner === heir || member.modifiers.has("public") || member.modifiers.has("protected")) return true;
  return !member.modifiers.has("private") && owner.packageName === heir.packageName;
}

/** Whether `method`, declared or inherited in `from`, overrides or implements `other` there (JLS §8.4.8.1). */
export function overrides(method: MethodSymbol, other: MethodSymbol, from: ClassSymbol): boolean {
  if (method.name !== other.name || method.name === "<init>" || method.owner === other.owner) return false;
  if (isStatic(method) || isStatic(other) || method.modifiers.has("private")) return false;
  if (!isSubclass(from, other.owner)) return false;
  if (isInterface(method.owner) && !isInterface(other.owner) && !other.modifiers.has("public")) return false;
  if (isSubclass(method.owner, other.owner)) {
    const isVisible =
      isInheritedIn(other, other.owner, method.owner) ||
      [...ancestors(method.owner)].some(
        (between) =>
          between !== method.owner &&
          declaredMethods(between, method.name).some(
            (link) => overrides(link, other, between) && overrides(method, link, method.owner),
          ),
      );
    if (!isVisible) return false;
    if (isSubsignature(thisType(method.owner), method, other)) return true;
  }
  const implementsByInheritance = !isAbstract(method) && !isInterface(method.owner) && isInterface(other.owner);
  return implementsByInheritance && !other.modifiers.has("private") && isSubsignature(thisType(from), method, other);
}

export const declaredMethods = (symbol: ClassSymbol, name: string): readonly MethodSymbol[] =>
  named(symbol.methods, name);

const replaces = (method: MethodSymbol, other: MethodSymbol): boolean =>
  method.owner !== other.owner &&
  ancestors(method.owner).has(other.owner) &&
  isSubsignature(thisType(method.owner), method, other);

const memberMethodCache = new WeakMap<ClassSymbol, Map<string, readonly MethodSymbol[]>>();

/** The methods of that name in a class and its supertypes, less those overridden or hidden. Access is not judged. */
export function memberMethods(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  let cache = memberMethodCache.get(symbol);
  if (!cache) memberMethodCache.set(symbol, (cache = new Map()));
  let methods = cache.get(name);
  if (!methods) {
    const all: MethodSymbol[] = [];
    for (const owner of ancestors(symbol)) {
      for (const method of declaredMethods(owner, name)) {
        if (owner === symbol || !(isInterface(owner) && isStatic(method))) all.push(method);
      }
    }
    methods = all.filter((other) => other.owner === symbol || !all.some((method) => replaces(method, other)));
    cache.set(name, methods);
  }
  return methods;
}

/** What a class declares under a name, or else what its supertypes have; more than one is an ambiguity. */
function findMembers<Member extends MemberSymbol>(
  symbol: ClassSymbol,
  name: string,
  declaredIn: (owner: ClassSymbol) => readonly Member[],
  found: Member[] = [],
  searched: ClassSymbol[] = [],
): Member[] {
  const own = named(declaredIn(symbol), name);
  if (own.length > 0) {
    found.push(own[0]);
    return found;
  }
  const { superclass, interfaces } = symbol;
  if (superclass) findMembers(superclass.symbol, name, declaredIn, found, searched);
  for (let index = 0; index < interfaces.length; index++) {
    // The paths to an interface can double with each level of a hierarchy.
    const { symbol: inherited } = interfaces[index];
    if (searched.includes(inherited)) continue;
    searched.push(inherited);
    findMembers(inherited, name, declaredIn, found, searched);
  }
  return found;
}

const fieldsIn = (owner: ClassSymbol): readonly FieldSymbol[] => owner.fields;
const classesIn = (owner: ClassSymbol): readonly ClassSymbol[] => owner.memberClasses;

export const memberFields = (symbol: ClassSymbol, name: string): FieldSymbol[] => findMembers(symbol, name, fieldsIn);

export const memberClasses = (symbol: ClassSymbol, name: string): ClassSymbol[] => findMembers(symbol, name, classesIn);

/** The place that asks for access: a package, and a class unless it is an import. */
export interface Viewpoint {
  readonly packageName: string;
  readonly currentClass?: ClassSymbol;
}

/** JLS §6.6. `qualifier` is the class of the expression that the member is reached through, if there is one. */
export function isAccessible(member: MemberSymbol, from: Viewpoint, qualifier?: ClassSymbol): boolean {
  if (member.modifiers.has("public")) return true;
  const owner = member.kind === "class" ? (member.enclosingClass ?? member) : member.owner;
  if (member.modifiers.has("private")) {
    const isInside = !!from.currentClass && outermostClass(from.currentClass) === outermostClass(owner);
    return isInside && (!qualifier || qualifier === owner);
  }
  if (owner.packageName === from.packageName) return true;
  if (!member.modifiers.has("protected")) return false;
  const needsOwnInstance = qualifier && member.kind !== "class" && !isStatic(member);
  for (let inside = from.currentClass; inside; inside = inside.enclosingClass) {
    if (isSubclass(inside, owner) && (!needsOwnInstance || isSubclass(qualifier, inside))) return true;
  }
  return false;
}
