/**
 * Erasure makes Java cast what it takes out of a generic type. Those casts can fail only after an unchecked operation
 * has put something else in (JLS §4.12.2), so they are kept only near one: throughout its file, and wherever the
 * type variable that it asserts is read.
 */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type { TypeSystem } from "../../check/type-system.ts";
import { erase, type JavaType, type TypeArgument, type TypeVariable } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";
import { visitMembers } from "../tree/outline.ts";
import { isObject, isPrivate, isStatic } from "../tree/queries.ts";
import { mapMemberUses, mapUses, RECEIVING_KINDS, type UseHandler } from "../tree/uses.ts";
import type { Facts } from "./facts.ts";
import { recordOf, recordOfMember } from "./external.ts";
import { memoized, type SourceSet } from "./source-set.ts";

export interface HeapPollution {
  /** The first operation in the class's file that can put a value of the wrong type into a generic one. */
  uncheckedOperationNear(symbol: ClassSymbol): Span | undefined;
  /** Whether an unchecked cast may have given a value of this type variable another type. */
  isPolluted(variable: TypeVariable): boolean;
  isCalledRaw(method: MethodSymbol): boolean;
}

export function findHeapPollution(set: SourceSet, facts: Pick<Facts, "parameterOf">): HeapPollution {
  const { types, runtime } = set;
  const operations = new Map<java.CompilationUnit, Span>();
  const polluted = new Set<TypeVariable>();
  const results: [java.CompilationUnit, java.Call][] = [];
  const note = (unit: java.CompilationUnit, span: Span): void => {
    if (span.start < (operations.get(unit)?.start ?? Infinity)) operations.set(unit, span);
  };

  for (const { symbol } of set.classes.filter((each) => recordOf(set, each.symbol))) {
    for (const generic of [symbol, ...symbol.methods]) {
      const names = (generic.kind === "class" ? recordOf(set, generic) : recordOfMember(set, generic))!.unchecked;
      for (const variable of generic.typeParameters) if (names?.includes(variable.name)) polluted.add(variable);
    }
  }
  for (const unit of set.units.filter(({ external }) => !external)) {
    const noteUse: UseHandler = (value, { type }) => {
      if (isRawAs(value.type, type, types) && assertsArguments(type) && !isEmptyAndFresh(value)) note(unit, value.span);
      return value;
    };
    for (const { members } of unit.classes) {
      for (const member of members) mapMemberUses(member, noteUse);
      visitMembers(members, [...RECEIVING_KINDS, "cast"], (node) => {
        mapUses(node, { types, runtime, facts }, noteUse);
        if (node.kind === "call" && node.method.typeParameters.length > 0) results.push([unit, node]);
        if (node.kind === "call" && isUncheckedCall(node, types)) note(unit, node.span);
        if (node.kind === "assign" && isRawField(node.target, types)) note(unit, node.span);
        if (node.kind !== "cast" || isEmptyAndFresh(node.operand) || isProved(node, types)) return;
        if (assertsArguments(node.type) || widensArguments(node)) note(unit, node.span);
        for (const variable of variablesIn(node.type)) {
          const isOwnStorage =
            variable.owner?.kind === "class" && (node.type.kind === "class" || isPrivateStorage(node.operand));
          if (!isOwnStorage) polluted.add(variable);
        }
      });
    }
  }
  // A method that hands on such a result as its own type variable is no more to be trusted.
  for (let known = -1; known < polluted.size;) {
    known = polluted.size;
    for (const [, { method, type }] of results) {
      const isDoubtful = method.returnType.kind === "variable" && polluted.has(method.returnType);
      if (isDoubtful && type.kind === "variable" && type.owner?.kind === "method") polluted.add(type);
    }
  }
  for (const [unit, { method, span }] of results) {
    if (method.returnType.kind === "class" && variablesIn(method.returnType).some((v) => polluted.has(v)))
      note(unit, span);
  }
  const isLibrary = set.units.some(({ hasUnknownUsers }) => hasUnknownUsers);
  return {
    uncheckedOperationNear: (symbol) => operations.get(set.unitOf(symbol)!),
    isPolluted: (variable) => polluted.has(variable),
    isCalledRaw: (method) => methodsCalledRaw(set.whole).has(method) || (isLibrary && method.owner.origin === "source"),
  };
}

export const methodsCalledRaw = memoized(
  ({ units, types }: SourceSet): ReadonlySet<MethodSymbol> =>
    new Set(units.filter(({ external }) => !external).flatMap(rawCallsUnder(types))),
);

const rawCallsUnder = memoized((types: TypeSystem) =>
  memoized(({ classes }: java.CompilationUnit): MethodSymbol[] => {
    const methods: MethodSymbol[] = [];
    for (const { members } of classes) {
      visitMembers(members, ["call"], (node) => {
        if (isUncheckedCall(node, types)) methods.push(node.method);
      });
    }
    return methods;
  }),
);

const leafOf = (type: JavaType): JavaType => (type.kind === "array" ? leafOf(type.element) : type);

function variablesIn(type: TypeArgument): TypeVariable[] {
  if (type.kind === "variable") return [type];
  if (type.kind === "array") return variablesIn(type.element);
  return type.kind === "class" ? type.args.flatMap(variablesIn) : [];
}

/** Whether the type has an argument that a later cast could be made to. */
function assertsArguments(type: JavaType): boolean {
  const leaf = leafOf(type);
  const isCastTarget = (argument: TypeArgument | undefined): boolean =>
    argument !== undefined &&
    (argument.kind === "wildcard" ? isCastTarget(argument.upper) : !isObject(erase(argument)));
  return leaf.kind === "class" && leaf.args.some(isCastTarget);
}

/** As in `(List<Object>) (List<?>) names`, which lets anything into `names`. */
function widensArguments({ type, operand }: java.Cast): boolean {
  const takesObjects = type.kind === "class" && type.args.some((argument) => argument.kind === "class");
  return takesObjects && operand.kind === "cast" && assertsArguments(operand.operand.type);
}

function isRawAs(from: JavaType, to: JavaType, types: TypeSystem): boolean {
  const target = leafOf(to);
  return (
    target.kind === "class" && target.args.length > 0 && types.asSuper(leafOf(from), target.symbol)?.args.length === 0
  );
}

/** A member of a raw type, with a parameter that erasure changes (JLS §4.8). */
function isUncheckedCall({ target, method }: java.Call, types: TypeSystem): boolean {
  if (!target || isStatic(method) || method.owner.typeParameters.length === 0) return false;
  const isRaw = types.asSuper(target.type, method.owner)?.args.length === 0;
  return isRaw && method.parameterTypes.some((type) => !types.isSameType(type, erase(type)));
}

/** A field of a raw type, whose type erasure changes (JLS §4.8). */
function isRawField(e: java.Variable, types: TypeSystem): boolean {
  if (e.kind !== "field" || !e.target || isStatic(e.symbol)) return false;
  const { owner, type } = e.symbol;
  const isRaw = owner.typeParameters.length > 0 && types.asSuper(e.target.type, owner)?.args.length === 0;
  return isRaw && !types.isSameType(type, erase(type));
}

/** An upcast, or a downcast whose type arguments follow from the operand's (JLS §5.1.6.2). */
function isProved({ type, operand }: java.Cast, types: TypeSystem): boolean {
  if (types.isSubtype(operand.type, type)) return true;
  const isParameterized = operand.type.kind === "class" && operand.type.args.length > 0;
  return type.kind === "class" && isParameterized && types.isSubtype(type, operand.type);
}

function isEmptyAndFresh(e: java.Expression): boolean {
  return e.kind === "literal" || (e.kind === "newArray" && !e.elements) || (e.kind === "new" && e.args.length === 0);
}

/** A container that keeps its elements in a private `Object[]` is trusted with them. */
function isPrivateStorage(e: java.Expression): boolean {
  return e.kind === "element" && e.array.kind === "field" && isPrivate(e.array.symbol);
}
