/** Uses of presumed members, and calls of known methods with arguments whose types are in doubt. */
import { presumedNameUsed, unknownArity, unknownOverload, unknownReceiver } from "../../diagnostics/unknown.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { build } from "../attribute/build.ts";
import type { Qualifier } from "../attribute/variables.ts";
import { noConstraints } from "../inference/compatibility.ts";
import { leaves } from "../inference/operand.ts";
import type { FunctionOperand, Operand } from "../inference/operand.ts";
import { candidateAt, formalAt, resolveOverload } from "../inference/overloads.ts";
import type { Applicable, Candidate } from "../inference/overloads.ts";
import { levels } from "../names/scope.ts";
import type { Level, Scope } from "../names/scope.ts";
import type { ClassSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { erase, isClassNamed, rawType, VOID } from "../types.ts";
import type { ClassType, JavaType } from "../types.ts";
import { asSuper } from "../typing/hierarchy.ts";
import { memberMethods } from "../typing/members.ts";
import { showMethod, showType } from "../typing/show.ts";
import { isObject } from "../typing/substitution.ts";
import type { Home } from "./names.ts";
import { isUnknown, openPart, presumedField, presumedMethod, SURROUNDINGS, UNKNOWN } from "./symbols.ts";
import { settle } from "./values.ts";

/** Where a member is that the qualifier's type is not seen to have. */
export function homeAt({ imports }: Scope, { site, target }: Qualifier): Home | undefined {
  if (!imports.presumes) return undefined;
  if (site.kind === "class" && site.symbol.isFragment) return { owner: SURROUNDINGS };
  const owner = openPart(site);
  return owner && { owner, target };
}

export function presumedAccess({ owner, target }: Home, name: string, span: Span): Expression {
  return { kind: "field", target, symbol: presumedField(owner, name, !target), type: UNKNOWN, span };
}

/** `this`, `Outer.this` or `super` in a fragment, whose class was not pasted with it. */
export function presumedInstance(
  scope: Scope,
  { kind, qualifier, span }: ast.This | ast.Super,
): Expression | undefined {
  if (!scope.imports.presumes || !scope.imports.isFragment) return undefined;
  const isPasted = ({ scope: { currentClass: of } }: Level): boolean =>
    !!of && !of.isFragment && (!qualifier || of.name === qualifier.name.text);
  if (levels(scope).some(isPasted) || (kind === "super" && !scope.currentClass?.isFragment)) return undefined;
  scope.checker.report(presumedNameUsed(span, kind));
  return kind === "this" && scope.currentClass?.isFragment
    ? { kind: "synthetic", form: "keyword", name: kind, operands: [], type: UNKNOWN, span }
    : presumedAccess({ owner: SURROUNDINGS }, `${kind}_`, span);
}

/** A method or constructor that takes any arguments. */
export function presumedCall(scope: Scope, { owner, target }: Home, name: string, count: number): Applicable {
  const parameterTypes = Array.from({ length: count }, () => UNKNOWN);
  const isConstructor = name === "<init>";
  const method = presumedMethod(owner, name, !target && !isConstructor, parameterTypes, isConstructor ? VOID : UNKNOWN);
  return {
    candidate: candidateAt(rawType(owner), method),
    phase: "loose",
    constraints: noConstraints(scope.checker.library),
    variables: [],
    typeArguments: [],
    parameterTypes,
    isUnchecked: false,
    returnType: method.returnType,
    thrownTypes: [],
  };
}

/** Methods that hardly any class but `String` has. */
const OF_STRINGS =
  /^(length|charAt|substring|to(Upper|Lower)Case|trim|strip|equalsIgnoreCase|compareToIgnoreCase|(starts|ends)With|split|toCharArray|isBlank|codePointAt)$/;

/** A string has JavaScript's methods and not Java's, so it matters whether a receiver is one. */
export function settleReceiver(scope: Scope, qualifier: Qualifier, { text, span }: ast.Name): Qualifier {
  const { string, object } = scope.checker.library;
  const has = ({ symbol }: ClassType): boolean =>
    memberMethods(symbol, text).some(({ modifiers }) => modifiers.has("public") && !modifiers.has("static"));
  if (!qualifier.target || !isUnknown(qualifier.site) || !has(string)) return qualifier;
  if (has(object)) return { site: object, target: settle(scope, qualifier.target, object) };
  const isTaken = OF_STRINGS.test(text);
  scope.checker.report(unknownReceiver(span, text, isTaken));
  return isTaken ? { site: string, target: settle(scope, qualifier.target, string) } : qualifier;
}

const MOST_PARAMETERS = 8;

/** A lambda or method reference whose functional interface is not known. */
export function presumedFunction(scope: Scope, operand: FunctionOperand, type: ClassType): Expression {
  const arities = [1, 0, ...Array.from({ length: MOST_PARAMETERS - 1 }, (_, index) => index + 2)].filter(
    (arity) => operand.hasShape(arity, false) || operand.hasShape(arity, true),
  );
  const written = operand.declaredTypes ?? operand.exact?.parameterTypes;
  if (!written && arities.length > 1) scope.checker.report(unknownArity(operand.span));
  const parameterTypes = written ?? Array.from({ length: operand.arity ?? arities.at(0) ?? 1 }, () => UNKNOWN);
  const body = operand.bodyFor(parameterTypes);
  const isVoid =
    !operand.hasShape(parameterTypes.length, false) ||
    body.results.some((result) => result.kind === "standalone" && result.expression.type === VOID);
  const returnType = isVoid ? VOID : UNKNOWN;
  const method = presumedMethod(type.symbol, "apply", false, parameterTypes, returnType);
  const buildResult = (result: Operand): Expression => build(scope, result, isVoid ? undefined : UNKNOWN);
  return body.build(type, { type, method, parameterTypes, returnType }, buildResult);
}

const LIKELY_PRIMITIVES = ["int", "long", "double", "float", "boolean", "char", "short", "byte"];

/** How unlikely it is that an argument of this type was meant for the parameter. */
function distance(argument: JavaType, parameter: JavaType): number {
  const formal = erase(parameter);
  if (!isUnknown(argument)) return formal.kind === "class" && asSuper(argument, formal.symbol) ? 0 : 1;
  if (formal.kind === "primitive") return 3 + LIKELY_PRIMITIVES.indexOf(formal.name);
  if (formal.kind === "array") return formal.element.kind === "primitive" ? 12 : 11;
  return isObject(formal) ? 0 : isClassNamed(formal, "java.lang.String") ? 1 : 2;
}

/** Chooses among overloads where more than one would fit some type that an argument may have. */
export function likeliestOverload(
  scope: Scope,
  candidates: readonly Candidate[],
  operands: readonly Operand[],
  typeArguments: readonly JavaType[],
  span: Span | undefined,
): Applicable | undefined {
  if (candidates.length < 2) return undefined;
  const doubts: { readonly index: number; readonly type: JavaType }[] = [];
  operands.forEach((operand, index) => {
    for (const leaf of leaves(operand)) {
      if (leaf.kind === "standalone" && openPart(leaf.expression.type))
        doubts.push({ index, type: leaf.expression.type });
    }
  });
  if (doubts.length === 0) return undefined;
  const resolve = (among: readonly Candidate[]): Applicable[] => {
    const resolution = resolveOverload(scope.checker.library, among, operands, typeArguments);
    return resolution.kind === "found" ? [resolution.applicable] : [];
  };
  const formalsOf = ({ parameterTypes, phase }: Applicable): JavaType[] =>
    doubts.map(({ index }) => formalAt(parameterTypes, index, phase));
  const cost = (each: Applicable): number =>
    formalsOf(each).reduce(
      (sum, formal, i) => sum + distance(doubts[i].type, formal),
      each.phase === "varargs" ? 2 : 0,
    );
  const fitting = candidates.flatMap((candidate) => resolve([candidate]));
  const least = Math.min(...fitting.map(cost));
  const best = fitting.filter((each) => cost(each) === least);
  const chosen = resolve(best.map(({ candidate }) => candidate)).at(0) ?? best.at(0);
  const classesOf = (each: Applicable): string => formalsOf(each).map(erase).map(showType).join();
  if (chosen && span && new Set(fitting.map(classesOf)).size > 1)
    scope.checker.report(unknownOverload(span, showMethod(chosen.candidate.method)));
  return chosen;
}

/** The constructor of a presumed class. */
export const presumedConstructor = (scope: Scope, owner: ClassSymbol, count: number): Applicable | undefined =>
  owner.isPresumed ? presumedCall(scope, { owner }, "<init>", count) : undefined;
