/**
 * JavaScript has one namespace for a class's fields and methods, shared with its supertypes, and no overloads.
 * This gives every member a name that is unique in each class that has the member. docs/runtime.md states the rule
 * for overloads; a field that meets a method or hides a field gets a leading `_`.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { ClassDeclaration } from "../../check/tree.ts";
import { longName } from "../../jdk/overload-name.ts";
import { erasedName } from "../tree/build.ts";
import { visitMembers } from "../tree/outline.ts";
import { isInterface, isPrivate, isStatic } from "../tree/queries.ts";
import { append, lineageOf, memoized, methodsNamed, type SourceSet } from "./source-set.ts";
import { isExternal, recordOf, recordOfMember } from "./external.ts";

type MemberSymbol = FieldSymbol | MethodSymbol;

export interface MemberNames {
  /** The first holds the body; the others forward to it. */
  ofMethod(method: MethodSymbol): readonly string[];
  ofField(field: FieldSymbol): string;
}

const RESERVED_ON_INSTANCES = ["constructor", "__proto__"];
export const RESERVED_ON_ERRORS = ["name", "message", "stack", "cause"];
const RESERVED_ON_CLASSES = [...RESERVED_ON_INSTANCES, "name", "length", "prototype", "caller", "arguments"];

export function nameMembers(set: SourceSet): MemberNames {
  const { types, runtime } = set;
  const names = new Map<MemberSymbol, string>();
  const instanceHolders = new Map<ClassSymbol, Map<string, MemberSymbol[]>>();
  const staticHolders = new Map<ClassSymbol, Map<string, MemberSymbol[]>>();

  const jdkMembers = memoized((symbol: ClassSymbol): [string, MemberSymbol][] => [
    ...symbol.methods.flatMap((method): [string, MemberSymbol][] => {
      const implemented = runtime.findMethod(method);
      const own = new Set(implemented?.form === "member" ? [implemented.name] : []);
      if (!isStatic(method) && !isPrivate(method)) own.add(runtime.overrideName(method));
      return [...own].map((name) => [name, method]);
    }),
    ...symbol.fields.map((field): [string, MemberSymbol] => [runtime.findField(field)?.name ?? field.name, field]),
  ]);

  for (const { symbol } of set.classes) {
    const instance = new Map<string, MemberSymbol[]>();
    const statics = new Map<string, MemberSymbol[]>();
    for (const ancestor of new Set([...lineageOf(symbol), types.classNamed("java.lang.Object")])) {
      if (ancestor.origin !== "jdk") continue;
      for (const [name, member] of jdkMembers(ancestor)) {
        if (!isStatic(member)) append(instance, name, member);
        else if (!isInterface(ancestor)) append(statics, name, member);
      }
    }
    instanceHolders.set(symbol, instance);
    staticHolders.set(symbol, statics);
  }

  // The object of a lambda cast to an intersection inherits from interfaces that no class may bring together.
  const intersections = intersectionsOfLambdas(set).map((interfaces) => {
    const holders = new Map<string, MemberSymbol[]>();
    for (const [name, member] of [...interfaces].filter(({ origin }) => origin === "jdk").flatMap(jdkMembers)) {
      if (!isStatic(member)) append(holders, name, member);
    }
    return { interfaces, holders };
  });

  function signatureIn(symbol: ClassSymbol, method: MethodSymbol): string {
    return types.memberSignature(types.thisType(symbol), method).parameterTypes.map(erasedName).join();
  }

  /** Whether two members are one as far as the class is concerned, or a static method hides its like. */
  function mayShare(symbol: ClassSymbol, a: MemberSymbol, b: MemberSymbol): boolean {
    if (a.kind === "field" || b.kind === "field") {
      const isSameField = a.kind === "field" && b.kind === "field" && types.isSameType(a.type, b.type);
      return isSameField && isStatic(a) && !isPrivate(a) && !isPrivate(b);
    }
    if (a.name !== b.name || isPrivate(a) || isPrivate(b)) return false;
    if (isStatic(a)) {
      const isGeneric = a.typeParameters.length + b.typeParameters.length > 0;
      return isSameMethod(a, b) && !isGeneric && types.isSubtype(a.returnType, b.returnType);
    }
    if (a.owner.packageName !== b.owner.packageName && (isPackagePrivate(a) || isPackagePrivate(b))) return false;
    return signatureIn(symbol, a) === signatureIn(symbol, b);
  }

  function isReserved(name: string, member: MemberSymbol, symbol: ClassSymbol): boolean {
    if (symbol.isFragment) return false;
    if (name.startsWith("$")) return true;
    const isDispatcher = (ancestor: ClassSymbol): boolean =>
      !!recordOf(set, ancestor)?.dispatchers?.some((each) => each.name === name && !!each.static === isStatic(member));
    if (lineageOf(symbol).some(isDispatcher)) return true;
    if (isStatic(member)) return RESERVED_ON_CLASSES.includes(name) || (name === "lambda" && isInterface(symbol));
    if (RESERVED_ON_INSTANCES.includes(name) || name === "toJSON") return true;
    if (name === "then") return types.isSubclass(symbol, types.classNamed("java.util.concurrent.CompletableFuture"));
    return RESERVED_ON_ERRORS.includes(name) && types.isSubclass(symbol, types.classNamed("java.lang.Throwable"));
  }

  function claim(member: MemberSymbol, preferred: readonly string[]): void {
    const holders = isStatic(member) ? staticHolders : instanceHolders;
    const classes = isStatic(member) && isInterface(member.owner) ? [member.owner] : set.heirsOf(member.owner);
    const met = isStatic(member) ? [] : intersections.filter(({ interfaces }) => interfaces.has(member.owner));
    // The names of hand-written code must not depend on what its users declare.
    const isMapped = isExternal(set, member.owner);
    const rivals = isMapped ? classes.filter((symbol) => isExternal(set, symbol)) : classes;
    const isFree = (name: string): boolean =>
      (isMapped ||
        met.every((both) => (both.holders.get(name) ?? []).every((holder) => isSameMethod(member, holder)))) &&
      rivals.every(
        (symbol) =>
          !isReserved(name, member, symbol) &&
          (holders.get(symbol)!.get(name) ?? []).every((holder) => mayShare(symbol, member, holder)),
      );
    const recorded = recordOfMember(set, member);
    let name = recorded ? (recorded.names?.[0] ?? member.name) : preferred.find(isFree);
    for (let n = 2; name === undefined; n++) name = [`_${member.name}${n}`].find(isFree);
    names.set(member, name);
    for (const symbol of classes) append(holders.get(symbol)!, name, member);
    for (const both of met) append(both.holders, name, member);
  }

  const isRoot = (method: MethodSymbol): boolean => set.overriddenBy(method).length === 0;

  function preferredMethodNames(method: MethodSymbol): string[] {
    const { name, owner } = method;
    const rivals = methodsNamed(owner, name).filter(
      (m) => m !== method && isRoot(m) && isStatic(m) === isStatic(method),
    );
    const isInherited = !isStatic(method) && set.inheritedMethods(owner).has(name);
    const outranks = (rival: MethodSymbol): boolean =>
      isPrivate(rival) === isPrivate(method)
        ? method.parameterTypes.length < rival.parameterTypes.length
        : isPrivate(rival);
    const long = longName(method);
    if (isInherited || !rivals.every(outranks)) return [long, `_${long}`];
    return method.parameterTypes.length > 0 ? [name, long, `_${name}`] : [name, `_${name}`];
  }

  /** Interfaces choose first and private members last, so that the names that callers see stay plain. */
  function claimAll(classes: readonly ClassDeclaration[]): void {
    const ordered = [true, false].flatMap((first) => classes.filter(({ symbol }) => isInterface(symbol) === first));
    for (const privately of [false, true]) {
      for (const { symbol } of ordered) {
        for (const method of symbol.methods.filter(isRoot)) {
          if (isPrivate(method) === privately) claim(method, preferredMethodNames(method));
        }
      }
    }
    for (const { members } of ordered) {
      const fields = members.filter((member) => member.kind === "fieldDeclaration");
      for (const { symbol, isCapture } of [
        ...fields.filter((f) => !f.isCapture),
        ...fields.filter((f) => f.isCapture),
      ]) {
        claim(symbol, [symbol.name, isCapture ? `${symbol.name}2` : `_${symbol.name}`]);
      }
    }
  }

  for (const kind of ["library", "mapped", undefined])
    claimAll(set.classes.filter(({ symbol }) => set.unitOf(symbol)!.external?.kind === kind));

  const ofMethod: (method: MethodSymbol) => readonly string[] = memoized((method) => {
    if (method.owner.origin === "jdk") return [runtime.overrideName(method)];
    const recorded = recordOfMember(set, method);
    if (recorded) return recorded.names ?? [method.name];
    const own = method.owner.isPresumed ? method.name : names.get(method);
    return own ? [own] : [...new Set(set.overriddenBy(method).flatMap(ofMethod))];
  });
  return { ofMethod, ofField: (field) => names.get(field) ?? field.name };
}

/** For each such lambda, the interfaces that it implements. */
function intersectionsOfLambdas(set: SourceSet): Set<ClassSymbol>[] {
  const found: Set<ClassSymbol>[] = [];
  for (const { members } of set.classes) {
    visitMembers(members, ["lambda"], (node) => {
      if (node.type.kind !== "intersection") return;
      found.push(new Set(node.type.parts.flatMap((part) => (part.kind === "class" ? lineageOf(part.symbol) : []))));
    });
  }
  return found;
}

function isSameMethod(a: MemberSymbol, b: MemberSymbol): boolean {
  if (a.kind === "field" || b.kind === "field" || a.name !== b.name || isPrivate(a) || isPrivate(b)) return false;
  return a.parameterTypes.map(erasedName).join() === b.parameterTypes.map(erasedName).join();
}

function isPackagePrivate({ modifiers }: MethodSymbol): boolean {
  return !modifiers.has("public") && !modifiers.has("protected") && !modifiers.has("private");
}
