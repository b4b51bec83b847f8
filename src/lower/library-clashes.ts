/** A library's names and types are fixed, so members that first meet in a class of its user may not fit together. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../check/symbols.ts";
import type { ClassType } from "../check/types.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { clashingLibraryNames, nullAgainstLibrary } from "../diagnostics/libraries.ts";
import { describe } from "../diagnostics/translation.ts";
import type { Span } from "../syntax/source.ts";
import { isExternal, recordOf } from "./facts/external.ts";
import type { Facts } from "./facts/facts.ts";
import { RESERVED_ON_ERRORS } from "./facts/member-names.ts";
import { append, lineageOf, type SourceSet } from "./facts/source-set.ts";
import { erasedName } from "./tree/build.ts";
import { visitMembers } from "./tree/outline.ts";
import { directSupertypes, isInterface, isObject, isPrivate, isStatic } from "./tree/queries.ts";

type Member = FieldSymbol | MethodSymbol;

export function reportLibraryClashes(set: SourceSet, facts: Facts, report: Report): void {
  if (!set.units.some(({ external }) => external)) return;
  const { types } = set;

  function fixedNames(ancestors: ReadonlySet<ClassSymbol>): Map<string, Member[]> {
    const byName = new Map<string, Member[]>();
    for (const ancestor of ancestors) {
      if (ancestor.origin !== "jdk" && !isExternal(set, ancestor)) continue;
      for (const method of ancestor.methods.filter((each) => !isStatic(each)))
        for (const name of facts.methodNames(method)) append(byName, name, method);
      for (const member of set.declarationOf(ancestor)?.members ?? []) {
        if (member.kind === "fieldDeclaration" && !isStatic(member.symbol))
          append(byName, facts.fieldName(member.symbol), member.symbol);
      }
    }
    return byName;
  }

  function checkMeeting(supertypes: readonly ClassType[], span: Span): void {
    const ancestors = new Set(supertypes.flatMap(({ symbol }) => lineageOf(symbol)));
    if (supertypes.length < 2 || ![...ancestors].some((ancestor) => isExternal(set, ancestor))) return;
    const signatureOf = (method: MethodSymbol): string => {
      const site = supertypes.find(({ symbol }) => types.isSubclass(symbol, method.owner))!;
      return `${method.name} ${types.memberSignature(site, method).parameterTypes.map(erasedName).join()}`;
    };
    const areOne = (a: Member, b: Member): boolean =>
      a.kind === "method" && b.kind === "method" && !isPrivate(a) && !isPrivate(b) && signatureOf(a) === signatureOf(b);
    const meetFirstHere = (a: ClassSymbol, b: ClassSymbol): boolean =>
      !supertypes.some(({ symbol }) => types.isSubclass(symbol, a) && types.isSubclass(symbol, b));
    const throwable = types.classNamed("java.lang.Throwable");
    for (const [name, members] of fixedNames(ancestors)) {
      const isOnErrors = RESERVED_ON_ERRORS.includes(name) && ancestors.has(throwable);
      const [pair] = members
        .filter(({ owner }) => owner.origin !== "jdk")
        .flatMap((a) => {
          const rivals = members.filter((b) => meetFirstHere(a.owner, b.owner) && !areOne(a, b)).map(describe);
          if (isOnErrors && meetFirstHere(a.owner, throwable)) rivals.push("a property of JavaScript's errors");
          return rivals.map((rival) => [describe(a), rival] as const);
        });
      if (pair) report(clashingLibraryNames(span, name, ...pair));
    }
  }

  for (const { symbol, span, members } of set.classes.filter((each) => !isExternal(set, each.symbol))) {
    checkMeeting([...(symbol.superclass ? [symbol.superclass] : []), ...symbol.interfaces], symbol.span ?? span);
    visitMembers(members, ["lambda"], (node) => {
      if (node.type.kind !== "intersection") return;
      const interfaces = node.type.parts.filter((part) => part.kind === "class");
      checkMeeting(interfaces, node.span);
    });
  }
}

/** An inherited method may return null where a library's interface has a type without. Needs: null inferred. */
export function reportLibraryNulls(set: SourceSet, facts: Facts, report: Report): void {
  if (!set.units.some(({ external }) => external)) return;
  const { types, runtime } = set;
  const mayReturnNull = (method: MethodSymbol): boolean =>
    method.owner.origin === "jdk" ? !!runtime.findMethod(method)?.returnsNull : facts.isNullable(method);
  const refusesNull = (method: MethodSymbol): boolean =>
    !!recordOf(set, method.owner) &&
    isInterface(method.owner) &&
    !isObject(method.returnType) &&
    !mayReturnNull(method);
  for (const { symbol, span } of set.classes) {
    const supertypes = directSupertypes(symbol);
    if (supertypes.length < 2 || isExternal(set, symbol)) continue;
    const overridden = new Set(symbol.methods.flatMap(set.overriddenBy));
    const meet = (a: MethodSymbol, b: MethodSymbol): boolean =>
      facts.methodNames(a)[0] === facts.methodNames(b)[0] &&
      !supertypes.some((each) => types.isSubclass(each, a.owner) && types.isSubclass(each, b.owner));
    for (const methods of set.inheritedMethods(symbol).values()) {
      for (const wanted of methods.filter((method) => refusesNull(method) && !overridden.has(method))) {
        const given = methods.find((method) => mayReturnNull(method) && meet(method, wanted));
        if (given) report(nullAgainstLibrary(symbol.span ?? span, given, wanted));
      }
    }
  }
}
