/** Overload resolution (JLS §15.12.2, §18.5.1, §18.5.4). */
import { isPresumedClass, isUnknown } from "../presume/symbols.ts";
import type { MethodSymbol } from "../symbols.ts";
import { erase, VOID } from "../types.ts";
import type { JavaType, TypeVariable } from "../types.ts";
import { isLooselyCompatible } from "../typing/conversions.ts";
import { functionType } from "../typing/functional.ts";
import { isInterface, isParameterized, isSubclass } from "../typing/hierarchy.ts";
import type { Library } from "../typing/library.ts";
import { isAbstract, siteSubstitution, viewType } from "../typing/members.ts";
import { mapType, pairing } from "../typing/substitution.ts";
import type { Substitution } from "../typing/substitution.ts";
import { areSameTypes, isSubtype, isSubtypeUnchecked, needsUncheckedConversion } from "../typing/subtyping.ts";
import { commonThrown } from "../typing/thrown.ts";
import { BoundSet } from "./bound-set.ts";
import { constrain, needsBoxing, noConstraints } from "./compatibility.ts";
import { leaves } from "./operand.ts";
import type { Constraints, FunctionOperand, Operand } from "./operand.ts";

/** A method or constructor as a member of the type that it is sought in. */
export interface Candidate {
  readonly method: MethodSymbol;
  /** The method's own, after those of the class for a diamond. None when the member is used raw. */
  readonly typeParameters: readonly TypeVariable[];
  /** Undefined when the member is used raw. */
  readonly site: Substitution | undefined;
  /** As declared; for a diamond, the class. */
  readonly returnType: JavaType;
}

export function candidateAt(site: JavaType, method: MethodSymbol): Candidate {
  const substitution = siteSubstitution(site, method);
  const typeParameters = substitution ? method.typeParameters : [];
  return { method, typeParameters, site: substitution, returnType: method.returnType };
}

export type Phase = "strict" | "loose" | "varargs";

const PHASES: readonly Phase[] = ["strict", "loose", "varargs"];

export interface Applicable {
  readonly candidate: Candidate;
  readonly phase: Phase;
  readonly constraints: Constraints;
  /** The inference variables. Empty when the type arguments are written. */
  readonly variables: readonly TypeVariable[];
  readonly typeArguments: readonly JavaType[];
  readonly parameterTypes: readonly JavaType[];
  /** An unchecked conversion made the method applicable, so its result is erased once it is inferred. */
  readonly isUnchecked: boolean;
  readonly returnType: JavaType;
  readonly thrownTypes: readonly JavaType[];
}

export type Resolution =
  | { readonly kind: "found"; readonly applicable: Applicable }
  | { readonly kind: "ambiguous"; readonly methods: readonly MethodSymbol[] }
  | { readonly kind: "none" };

export function resolveOverload(
  library: Library,
  candidates: readonly Candidate[],
  args: readonly Operand[],
  typeArguments: readonly JavaType[],
): Resolution {
  for (const phase of PHASES) {
    const applicable: Applicable[] = [];
    for (let index = 0; index < candidates.length; index++) {
      const candidate = candidates[index];
      if (!hasArity(candidate.method, args, phase)) continue;
      if (candidates.length > 1 && isPlainlyUnfit(library, candidate.method, args, phase)) continue;
      const found = tryCandidate(library, candidate, args, typeArguments, phase);
      if (found) applicable.push(found);
    }
    if (applicable.length === 1) return { kind: "found", applicable: applicable[0] };
    if (applicable.length > 1) return mostSpecific(library, applicable, args);
  }
  return { kind: "none" };
}

/** The type that the argument at `index` is passed as. */
export function formalAt(parameterTypes: readonly JavaType[], index: number, phase: Phase): JavaType {
  const last = parameterTypes.length - 1;
  if (phase !== "varargs" || index < last) return parameterTypes[index];
  const array = parameterTypes[last];
  return array.kind === "array" ? array.element : array;
}

export const acceptsArity = ({ isVarargs, parameterTypes }: MethodSymbol, count: number): boolean =>
  isVarargs ? count >= parameterTypes.length - 1 : count === parameterTypes.length;

/** Such a last argument is likelier one of the variable arguments than their array. */
const hasUnknownType = (arg?: Operand): boolean => arg?.kind === "standalone" && isUnknown(arg.expression.type);

function hasArity(method: MethodSymbol, args: readonly Operand[], phase: Phase): boolean {
  if (phase === "varargs") return method.isVarargs && acceptsArity(method, args.length);
  return args.length === method.parameterTypes.length && !(method.isVarargs && hasUnknownType(args.at(-1)));
}

/** Rules out most overloads by the leading arguments whose types are fixed, before any inference is set up. */
function isPlainlyUnfit(library: Library, method: MethodSymbol, args: readonly Operand[], phase: Phase): boolean {
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (arg.kind !== "standalone") return false;
    const target = formalAt(method.parameterTypes, index, phase);
    if (!isPlain(target)) continue;
    const { type } = arg.expression;
    if (phase === "strict" && needsBoxing(type, target)) return true;
    if (!isLooselyCompatible(library, type, target)) return true;
  }
  return false;
}

/** It reads the same at every site and for all type arguments. */
const isPlain = (type: JavaType): boolean =>
  type.kind === "array"
    ? isPlain(type.element)
    : type.kind === "primitive" || (type.kind === "class" && !isParameterized(type));

function tryCandidate(
  library: Library,
  candidate: Candidate,
  args: readonly Operand[],
  written: readonly JavaType[],
  phase: Phase,
): Applicable | undefined {
  const { method, typeParameters, site } = candidate;
  const isExplicit = written.length > 0 && typeParameters.length > 0;
  if (isExplicit && written.length !== typeParameters.length) return undefined;

  const constraints = noConstraints(library);
  const { bounds } = constraints;
  const variables = isExplicit ? [] : bounds.declare(typeParameters, site);
  const typeArguments = isExplicit ? written : variables;
  const substitution = site && typeParameters.length > 0 ? pairing(typeParameters, typeArguments, site) : site;
  const isWithinBounds = (parameter: TypeVariable, index: number): boolean =>
    parameter.bounds.every((bound) => isSubtypeUnchecked(written[index], viewType(bound, substitution)));
  if (isExplicit && !typeParameters.every(isWithinBounds)) return undefined;
  const parameterTypes = method.parameterTypes.map((type) => viewType(type, substitution));

  let isUnchecked = false;
  for (let index = 0; index < args.length; index++) {
    const target = formalAt(parameterTypes, index, phase);
    const isVariable = target.kind === "variable" && variables.includes(target);
    for (const operand of leaves(args[index])) {
      if (operand.kind === "function" && !isPertinent(operand, isVariable ? undefined : target, variables)) {
        if (!isVariable && !isPotentiallyCompatible(operand, target)) return undefined;
        constraints.postponed.push({ operand, target });
        continue;
      }
      if (!constrain(constraints, operand, target, phase === "strict" ? "strict" : "loose")) return undefined;
      if (operand.kind === "standalone") isUnchecked ||= needsUncheckedConversion(operand.expression.type, target);
      if (operand.kind === "invocation")
        isUnchecked ||= fitsOnlyUnchecked(operand.constraints.bounds, operand.returnType, target);
    }
  }
  isUnchecked ||= typeParameters.some((parameter, index) =>
    parameter.bounds.some((bound) => fitsOnlyUnchecked(bounds, typeArguments[index], viewType(bound, substitution))),
  );
  const thrownTypes = method.thrownTypes.map((type) => viewType(type, substitution));
  for (const thrown of thrownTypes) {
    const variable = bounds.asVariable(bounds.apply(thrown));
    if (variable) bounds.update(variable, { isThrown: true });
  }
  const returnType = viewType(candidate.returnType, substitution);
  return {
    candidate,
    phase,
    constraints,
    variables,
    typeArguments,
    parameterTypes,
    isUnchecked,
    returnType,
    thrownTypes,
  };
}

/** Whether the type, or a lower bound that inference has found for it, is raw where `target` is parameterized. */
function fitsOnlyUnchecked(bounds: BoundSet, type: JavaType, target: JavaType): boolean {
  const known = bounds.apply(type);
  const variable = bounds.asVariable(known);
  const sources = variable ? bounds.boundsOf(variable).lower : [known];
  return sources.some((source) => needsUncheckedConversion(bounds.apply(source), target));
}

/** JLS §15.12.2.1. */
function isPotentiallyCompatible(operand: FunctionOperand, target: JavaType): boolean {
  const signature = functionType(target);
  if (!signature) return target.kind === "error" || isPresumedClass(target);
  return operand.hasShape(signature.parameterTypes.length, signature.returnType === VOID);
}

/** JLS §15.12.2.2. There is no `target` where it is a type parameter of the method. */
function isPertinent(
  operand: FunctionOperand,
  target: JavaType | undefined,
  variables: readonly TypeVariable[],
): boolean {
  if (!target || (!operand.declaredTypes && !operand.exact)) return false;
  const returnType = functionType(target)?.returnType;
  if (!operand.declaredTypes || !returnType || returnType === VOID) return true;
  const inner = returnType.kind === "variable" && variables.includes(returnType) ? undefined : returnType;
  const results = operand.bodyFor(operand.declaredTypes).results.flatMap(leaves);
  return results.every((result) => result.kind !== "function" || isPertinent(result, inner, variables));
}

const declaredParameters = ({ method, site }: Candidate): JavaType[] =>
  method.parameterTypes.map((type) => viewType(type, site));

/** JLS §15.12.2.5. */
function mostSpecific(library: Library, all: readonly Applicable[], args: readonly Operand[]): Resolution {
  const beats = (a: Applicable, b: Applicable): boolean =>
    a === b || isMoreSpecific(library, a.candidate, b.candidate, args, a.phase);
  const best = all.filter((a) => all.every((b) => beats(a, b)));
  if (best.length === 1) return { kind: "found", applicable: best[0] };
  const erased = ({ candidate }: Applicable): JavaType[] => declaredParameters(candidate).map(erase);
  if (best.length === 0 || !best.every((each) => areSameTypes(erased(each), erased(best[0])))) {
    const rivals = all.filter((a) => !all.some((b) => beats(b, a) && !beats(a, b)));
    return { kind: "ambiguous", methods: rivals.map(({ candidate }) => candidate.method) };
  }
  const concrete = best.find(({ candidate: { method } }) => !isAbstract(method) && !isInterface(method.owner));
  // The JLS leaves the choice among abstract methods open; javac mostly takes an interface's before a class's.
  const preferred = best.findLast((a) => best.every((b) => isSubtype(erase(a.returnType), erase(b.returnType))));
  const chosen = preferred ?? best[0];
  // Of several abstract methods, the call throws only what all of them may.
  const thrownTypes = best.reduce(
    (common, each) =>
      each === chosen
        ? common
        : commonThrown(
            common,
            each.thrownTypes.map((type) => (each.constraints.bounds.isProper(type) ? type : erase(type))),
          ),
    chosen.thrownTypes,
  );
  return { kind: "found", applicable: concrete ?? { ...chosen, thrownTypes } };
}

function isMoreSpecific(library: Library, a: Candidate, b: Candidate, args: readonly Operand[], phase: Phase): boolean {
  const bounds = new BoundSet(library);
  const substitution = b.site && pairing(b.typeParameters, bounds.declare(b.typeParameters, b.site), b.site);
  const own = declaredParameters(a);
  const theirs = b.method.parameterTypes.map((type) => viewType(type, substitution));
  const count = phase === "varargs" ? Math.max(args.length, own.length, theirs.length) : args.length;
  for (let index = 0; index < count; index++) {
    const s = formalAt(own, index, phase);
    const t = formalAt(theirs, index, phase);
    const operands = index < args.length ? leaves(args[index]) : [];
    if (!(isBetterFunctionalInterface(bounds, s, t, operands) ?? bounds.subtype(s, t))) return false;
  }
  return true;
}

/** Compares unrelated functional interfaces by what the argument returns. Undefined where that rule does not apply. */
function isBetterFunctionalInterface(
  bounds: BoundSet,
  s: JavaType,
  t: JavaType,
  operands: readonly Operand[],
): boolean | undefined {
  const isTyped = (operand: Operand): operand is FunctionOperand =>
    operand.kind === "function" && !!(operand.declaredTypes ?? operand.exact);
  if (operands.length === 0 || !operands.every(isTyped)) return undefined;
  const [own, theirs] = [functionType(s), functionType(t)];
  if (!own || !theirs) return undefined;
  if (isSubclass(own.type.symbol, theirs.type.symbol) || isSubclass(theirs.type.symbol, own.type.symbol)) {
    return undefined;
  }
  const rename = pairing(theirs.method.typeParameters, own.method.typeParameters);
  const haveSameParameters =
    own.parameterTypes.length === theirs.parameterTypes.length &&
    own.parameterTypes.every((type, index) => bounds.equal(type, mapType(theirs.parameterTypes[index], rename)));
  const [r1, r2] = [own.returnType, mapType(theirs.returnType, rename)];
  if (!haveSameParameters || r2 === VOID || r1 === VOID) return haveSameParameters && r2 === VOID;

  return operands.every((operand) => {
    const results = operand.declaredTypes ? operand.bodyFor(operand.declaredTypes).results.flatMap(leaves) : [];
    if ((r1.kind === "primitive") === (r2.kind === "primitive")) {
      return isBetterFunctionalInterface(bounds, r1, r2, results) ?? bounds.subtype(r1, r2);
    }
    const arePrimitive = operand.exact
      ? [operand.exact.returnType.kind === "primitive"]
      : results.map((result) => result.kind === "standalone" && result.expression.type.kind === "primitive");
    return arePrimitive.length > 0 && arePrimitive.every((isPrimitive) => isPrimitive === (r1.kind === "primitive"));
  });
}
