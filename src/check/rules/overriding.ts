/** What a method owes to those that it overrides or hides (JLS §8.4.8.3, §9.4.1, §9.6.4.4). */
import { broaderThrows, defaultForObject, erasureClash } from "../../diagnostics/java-declarations.ts";
import { incompatibleReturn, overridesNothing, replacesFinal } from "../../diagnostics/java-declarations.ts";
import { predatesSequenced, staticMismatch, weakerAccess } from "../../diagnostics/java-declarations.ts";
import type { Replacement } from "../../diagnostics/java-declarations.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import { isInDoubt } from "../attribute/convert.ts";
import type { Checker } from "../checker.ts";
import type { MethodEntry } from "../declare/members.ts";
import type { SourceClass } from "../declare/source-class.ts";
import { hasUnknownAncestor } from "../names/unknown.ts";
import type { MethodSymbol } from "../symbols.ts";
import { erase } from "../types.ts";
import type { ClassType, JavaType } from "../types.ts";
import { ancestors, isInterface, isReference, thisType } from "../typing/hierarchy.ts";
import { declaredMethods, isInheritedIn, isStatic, isSubsignature, overrides } from "../typing/members.ts";
import { siteSubstitution, viewType } from "../typing/members.ts";
import type { MemberSymbol } from "../typing/members.ts";
import { showClass, showMethod, showType } from "../typing/show.ts";
import { isErroneous, substitute } from "../typing/substitution.ts";
import { areSameTypes, isSameType, isSubtype, isSubtypeUnchecked } from "../typing/subtyping.ts";
import { componentOf, writtenMethods } from "./members.ts";

const ACCESS_LEVELS = ["private", "package", "protected", "public"] as const;

export const accessOf = ({ modifiers }: MemberSymbol): (typeof ACCESS_LEVELS)[number] =>
  ACCESS_LEVELS.find((level) => level !== "package" && modifiers.has(level)) ?? "package";

export const accessRank = (member: MemberSymbol): number => ACCESS_LEVELS.indexOf(accessOf(member));

export const showQualified = (method: MethodSymbol): string =>
  method.owner.nesting === "anonymous" ? showMethod(method) : `${showClass(method.owner)}.${showMethod(method)}`;

export const hasKnownParameters = (method: MethodSymbol): boolean =>
  !method.parameterTypes.some((type) => isErroneous(erase(type)));

export const haveSameErasure = (a: MethodSymbol, b: MethodSymbol): boolean =>
  areSameTypes(a.parameterTypes.map(erase), b.parameterTypes.map(erase));

export function checkOverriding(checker: Checker, owner: SourceClass): void {
  const { object } = checker.library;
  const supertypes = [...ancestors(owner)].slice(1);
  for (const entry of writtenMethods(owner)) {
    const { symbol, node } = entry;
    if (node.kind !== "method" || !hasKnownParameters(symbol)) continue;
    const inherited: MethodSymbol[] = [];
    for (const supertype of supertypes) {
      for (const other of declaredMethods(supertype, symbol.name)) {
        if (isStatic(other) && isInterface(supertype)) continue;
        if (isInheritedIn(other, other.owner, owner) || overrides(symbol, other, owner)) inherited.push(other);
      }
    }
    if (isInterface(owner)) {
      inherited.push(...declaredMethods(object.symbol, symbol.name).filter((other) => other.modifiers.has("public")));
    }
    if (inherited.length === 0 && node.annotations.length === 0) continue;
    const fault = inherited.every(hasKnownParameters) ? methodFault(checker, entry, inherited) : undefined;
    if (fault) checker.report(fault);
  }
  for (const field of owner.recordComponents) {
    const accessor = owner.members.entries.find(
      (entry) => entry.kind === "implicit" && entry.symbol.span === field.span,
    );
    if (accessor?.kind !== "implicit") continue;
    const fault = supertypes
      .flatMap((each) => (isInterface(each) ? declaredMethods(each, field.name) : []))
      .filter((other) => overrides(accessor.symbol, other, owner))
      .flatMap((other) => replacementFault(checker, thisType(owner), accessor.symbol, other, owner.span) ?? []);
    if (fault.length > 0) checker.report(fault[0]);
  }
}

function methodFault(checker: Checker, entry: MethodEntry, inherited: readonly MethodSymbol[]): Diagnostic | undefined {
  const { symbol, node } = entry;
  const { owner } = symbol;
  const { span } = node.name;
  const site = thisType(owner);
  const replaced = inherited.filter(
    (other) =>
      isSubsignature(site, symbol, other) && [0, other.typeParameters.length].includes(symbol.typeParameters.length),
  );
  for (const other of replaced) {
    const fault = replacementFault(checker, site, symbol, other, span);
    if (fault) return fault;
    if (symbol.modifiers.has("default") && !isInterface(other.owner)) return defaultForObject(span, showMethod(other));
  }
  const siblings = replaced.length > 0 ? declaredMethods(owner, symbol.name) : [];
  for (const other of inherited) {
    if (!replaced.includes(other) && haveSameErasure(symbol, other)) {
      return erasureClash(span, showQualified(symbol), showQualified(other));
    }
  }
  // The bridge for an overridden method takes that method's erasure too.
  for (const other of [...inherited, ...siblings]) {
    if (other === symbol || replaced.includes(other) || isStatic(symbol) || !hasKnownParameters(other)) continue;
    if (other.owner === owner && haveSameErasure(symbol, other)) continue;
    const bridged = replaced.find((each) => haveSameErasure(each, other));
    if (bridged) return erasureClash(span, showQualified(bridged), showQualified(other));
  }
  const mark = node.annotations[symbol.annotations?.indexOf("java.lang.Override") ?? -1];
  const isOverriding = !isStatic(symbol) && (replaced.length > 0 || !!componentOf(symbol));
  if (!mark || isOverriding || hasUnknownAncestor(owner)) return undefined;
  return overridesNothing(
    mark.span,
    showMethod(symbol),
    inherited.filter((other) => !isStatic(other)).map(showQualified),
  );
}

const SEQUENCED_INTERFACES = /^java\.util\.(List|Sorted(Set|Map)|Sequenced(Collection|Set|Map))$/;
const SEQUENCED_METHODS = /^((add|get|remove|put)(First|Last)|(first|last|pollFirst|pollLast)Entry|reversed)$/;

/** Released libraries have methods of these names from before Java 21, and the JVM still runs them. */
const isSequencedAddition = ({ owner, name, modifiers }: MethodSymbol): boolean =>
  modifiers.has("default") && SEQUENCED_INTERFACES.test(owner.binaryName) && SEQUENCED_METHODS.test(name);

/** Why `method` cannot take the place of `other` in `site`, whose signature it has. */
export function replacementFault(
  { library }: Checker,
  site: ClassType,
  method: MethodSymbol,
  other: MethodSymbol,
  span: Span,
): Diagnostic | undefined {
  const pair = (): Replacement => {
    const isImplementing = isInterface(other.owner) && !isInterface(method.owner);
    const verb = isStatic(method) && isStatic(other) ? "hide" : isImplementing ? "implement" : "override";
    return { span, method: showQualified(method), verb, other: showQualified(other) };
  };
  if (isStatic(method) !== isStatic(other)) return staticMismatch(pair());
  if (other.modifiers.has("final")) return replacesFinal(pair());
  const isWeaker = accessRank(method) < accessRank(other);
  if (isWeaker || !isReturnSubstitutable(site, method, other)) {
    if (isSequencedAddition(other)) return predatesSequenced(pair());
    if (isWeaker) return weakerAccess(pair(), accessOf(other));
    const [found, expected] = [method, other].map((each) => showType(seenAt(site, each, each.returnType)));
    return incompatibleReturn(pair(), found, expected);
  }
  if (method.thrownTypes.length === 0) return undefined;
  const allowed = [
    library.type("java.lang.RuntimeException"),
    library.type("java.lang.Error"),
    ...other.thrownTypes.map((type) => erase(seenAt(site, other, type, method))),
  ];
  const thrown = method.thrownTypes
    .map((type) => seenAt(site, method, type))
    .find((type) => !isInDoubt(type) && !allowed.some((each) => isSubtype(type, each)));
  return thrown && broaderThrows(pair(), showType(thrown));
}

/** A type from the declaration of `method` as it reads at `site`, in terms of the type parameters of `adaptedTo`. */
function seenAt(site: ClassType, method: MethodSymbol, type: JavaType, adaptedTo = method): JavaType {
  const seen = viewType(type, siteSubstitution(site, method));
  if (adaptedTo.typeParameters.length !== method.typeParameters.length) return erase(seen);
  return substitute(seen, method.typeParameters, adaptedTo.typeParameters);
}

/** JLS §8.4.5. */
export function isReturnSubstitutable(site: ClassType, method: MethodSymbol, other: MethodSymbol): boolean {
  const own = seenAt(site, method, method.returnType);
  const theirs = seenAt(site, other, other.returnType, method);
  if (isInDoubt(own) || isInDoubt(theirs)) return true;
  if (!isReference(own) || !isReference(theirs)) return isSameType(own, theirs);
  if (isSubtypeUnchecked(own, theirs)) return true;
  // The bounds of an inherited method's type parameters are written in terms of its own class.
  const isRenamed = method.owner !== site.symbol && own.kind === "variable" && own.owner === method;
  if (isRenamed && own.bounds.some((bound) => isSubtype(seenAt(site, method, bound), theirs))) return true;
  return !isSubsignature(site, other, method) && isSubtype(own, erase(theirs));
}
