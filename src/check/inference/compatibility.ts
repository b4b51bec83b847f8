/** Constraints on expressions (JLS §18.2.1, §18.2.2) and the inference of invocation types (§18.5.2). */
import { isPresumedClass } from "../presume/symbols.ts";
import { VOID } from "../types.ts";
import type { JavaType, TypeVariable } from "../types.ts";
import { fitsByNarrowing, isLooselyCompatible } from "../typing/conversions.ts";
import { functionalInterface, functionType } from "../typing/functional.ts";
import type { FunctionType } from "../typing/functional.ts";
import { asSuper, sharedGenericClasses } from "../typing/hierarchy.ts";
import { unboxed } from "../typing/library.ts";
import type { Library } from "../typing/library.ts";
import { hasWildcards, isSameType, needsUncheckedConversion } from "../typing/subtyping.ts";
import { isCoveredBy, thrownByFunction } from "../typing/thrown.ts";
import { BoundSet } from "./bound-set.ts";
import type { Constraints, FunctionOperand, Operand, PolyInvocation, Postponed } from "./operand.ts";
import { dependencies, resolve } from "./resolution.ts";

/** A lambda's results are in an assignment context, where constants narrow. */
export type Context = "strict" | "loose" | "assignment";

export const noConstraints = (library: Library): Constraints => ({ bounds: new BoundSet(library), postponed: [] });

export const copyConstraints = ({ bounds, postponed }: Constraints): Constraints => ({
  bounds: bounds.copy(),
  postponed: [...postponed],
});

export const needsBoxing = (from: JavaType, to: JavaType): boolean =>
  from.kind !== "error" && (from.kind === "primitive") !== (to.kind === "primitive");

/** ‹Expression → T›. A lambda whose parameter types are not known yet is postponed. */
export function constrain(constraints: Constraints, operand: Operand, to: JavaType, context: Context): boolean {
  const { bounds } = constraints;
  const target = bounds.apply(to);
  if (target.kind === "error") return true;
  switch (operand.kind) {
    case "standalone": {
      const { type, constant } = operand.expression;
      if (context === "assignment" && fitsByNarrowing(type, constant, target)) return true;
      return !(context === "strict" && needsBoxing(type, target)) && constrainType(bounds, type, target);
    }
    case "choice":
      return operand.results.every((result) => constrain(constraints, result, target, context));
    case "invocation":
      if (context === "strict" && target.kind === "primitive") return false;
      // With a proper target the invocation tells nothing about our variables, and is solved alone when it is built.
      if (bounds.isProper(target)) return constrainReturn(operand.constraints.bounds.copy(), operand, target);
      bounds.include(operand.constraints.bounds);
      constraints.postponed.push(...operand.constraints.postponed);
      return constrainReturn(bounds, operand, target);
    case "function":
      if (inputVariables(bounds, operand, target).length === 0) return constrainFunction(constraints, operand, target);
      constraints.postponed.push({ operand, target });
      return true;
  }
}

/** ‹S → T› */
function constrainType(bounds: BoundSet, source: JavaType, to: JavaType): boolean {
  const from = bounds.apply(source);
  const target = bounds.apply(to);
  if (from === VOID) return false;
  if (bounds.isProper(from) && bounds.isProper(target)) return isLooselyCompatible(bounds.library, from, target);
  if (target.kind !== "primitive") return bounds.subtypeUnchecked(bounds.library.boxedIfPrimitive(from), target);
  const variable = bounds.asVariable(from);
  if (!variable) return false;
  const { lower, upper } = bounds.boundsOf(variable);
  if (![...lower, ...upper].some((bound) => unboxed(bounds.apply(bound)))) {
    return bounds.subtype(variable, bounds.library.boxed(target));
  }
  return resolve(bounds, [variable]) && constrainType(bounds, variable, target);
}

/** JLS §18.5.2.1. */
export function constrainReturn(bounds: BoundSet, invocation: PolyInvocation, target: JavaType): boolean {
  const variable = bounds.asVariable(bounds.apply(invocation.returnType));
  if (variable && needsEarlyResolution(bounds, variable, target) && !resolve(bounds, [variable])) return false;
  const returned = bounds.apply(invocation.returnType);
  return constrainType(bounds, returned.kind === "class" ? bounds.capture(returned) : returned, target);
}

function needsEarlyResolution(bounds: BoundSet, variable: TypeVariable, target: JavaType): boolean {
  if (target.kind === "primitive") return false;
  const lower = bounds.boundsOf(variable).lower.map((bound) => bounds.apply(bound));
  if (lower.some((bound) => needsUncheckedConversion(bound, target))) return true;
  if (hasWildcards(target)) return false;
  if (lower.some(hasWildcards)) return true;
  const proper = lower.filter((bound) => bounds.isProper(bound));
  const disagree = (a: JavaType, b: JavaType): boolean =>
    sharedGenericClasses(a, b).some((symbol) => !isSameType(asSuper(a, symbol) ?? a, asSuper(b, symbol) ?? b));
  return proper.some((a, index) => proper.slice(index + 1).some((b) => disagree(a, b)));
}

/** The function type of the ground target type (JLS §15.27.3, §18.5.3). */
export function groundFunctionType(
  library: Library,
  operand: FunctionOperand,
  target: JavaType,
): FunctionType | undefined {
  const type = functionalInterface(target);
  const declared = operand.declaredTypes;
  if (!type || !declared?.length || !hasWildcards(type)) return functionType(target);
  const bounds = new BoundSet(library);
  const variables = bounds.declare(type.symbol.typeParameters.map((parameter) => ({ ...parameter, bounds: [] })));
  const open = functionType({ ...type, args: variables })?.parameterTypes;
  if (open?.length !== declared.length) return functionType(target);
  if (!declared.every((parameter, index) => bounds.equal(parameter, open[index]))) return functionType(target);
  const args = variables.map((variable, index) =>
    bounds.isProper(variable) ? bounds.apply(variable) : type.args[index],
  );
  return functionType({ ...type, args });
}

function constrainFunction(constraints: Constraints, operand: FunctionOperand, target: JavaType): boolean {
  const { bounds } = constraints;
  const signature = groundFunctionType(bounds.library, operand, target);
  if (!signature) return isPresumedClass(target);
  const { parameterTypes, returnType } = signature;
  if (!operand.hasShape(parameterTypes.length, returnType === VOID)) return false;
  const { declaredTypes, exact } = operand;
  constrainThrown(bounds, operand, signature);
  if (exact) {
    return (
      parameterTypes.length === exact.parameterTypes.length &&
      parameterTypes.every((type, index) => constrainType(bounds, type, exact.parameterTypes[index])) &&
      (returnType === VOID || constrainType(bounds, exact.returnType, returnType))
    );
  }
  if (declaredTypes) {
    if (!declaredTypes.every((type, index) => bounds.equal(type, parameterTypes[index]))) return false;
    if (target.kind === "class" && !bounds.subtype(signature.type, target)) return false;
  }
  if (returnType === VOID) return true;
  const body = operand.bodyFor(declaredTypes ?? parameterTypes.map((type) => bounds.apply(type)));
  return !body.isUnresolved && body.results.every((result) => constrain(constraints, result, returnType, "assignment"));
}

/** JLS §18.2.5. An exception that does not fit is left out, and reported where it is thrown. */
function constrainThrown(bounds: BoundSet, operand: FunctionOperand, signature: FunctionType): void {
  // A `? extends E` comes as the intersection of E and the declared bound.
  const allowed = thrownByFunction(signature)
    .map((type) => bounds.apply(type))
    .map((type) => (type.kind === "intersection" && type.parts.find((part) => bounds.asVariable(part))) || type);
  const open = allowed.filter((type) => bounds.asVariable(type));
  if (open.length === 0) return;
  const types = operand.declaredTypes ?? operand.exact?.parameterTypes ?? signature.parameterTypes;
  const proper = allowed.filter((type) => !open.includes(type));
  for (const thrown of operand.bodyFor(types.map((type) => bounds.apply(type))).thrownTypes()) {
    if (isCoveredBy(thrown, proper)) continue;
    const before = bounds.copy();
    if (!open.every((variable) => bounds.subtype(thrown, variable))) bounds.restore(before);
  }
  for (const type of open) {
    const variable = bounds.asVariable(bounds.apply(type));
    if (variable) bounds.update(variable, { isThrown: true });
  }
}

/** The variables that must be resolved before the constraint can be reduced (JLS §18.5.2.2). */
function inputVariables(bounds: BoundSet, operand: Operand, to: JavaType): TypeVariable[] {
  if (operand.kind !== "function") return [];
  const target = bounds.apply(to);
  if (target.kind === "variable") return bounds.freeVariables(target);
  if (operand.declaredTypes || operand.exact) return [];
  return functionType(target)?.parameterTypes.flatMap((type) => bounds.freeVariables(type)) ?? [];
}

/** The first constraint whose inputs no other one can influence, or in a cycle the first of all. */
function nextPostponed({ bounds, postponed }: Constraints): Postponed {
  const inputsOf = ({ operand, target }: Postponed): TypeVariable[] => inputVariables(bounds, operand, target);
  const ready = postponed.find((constraint) => inputsOf(constraint).length === 0);
  if (ready || postponed.length === 1) return ready ?? postponed[0];
  const outputs = postponed.map((constraint) => {
    const inputs = inputsOf(constraint);
    return bounds.freeVariables(constraint.target).filter((variable) => !inputs.includes(variable));
  });
  const independent = postponed.find((constraint, index) => {
    const needed = dependencies(bounds, inputsOf(constraint));
    return !outputs.some((variables, other) => other !== index && variables.some((variable) => needed.has(variable)));
  });
  return independent ?? postponed[0];
}

/**
 * Reduces what was postponed and resolves every variable. A constraint that fails is left out, so that building its
 * operand against the rest of the solution can show what is wrong with it.
 */
export function solve(constraints: Constraints): boolean {
  const { bounds, postponed } = constraints;
  let holds = true;
  const resolveOrGiveUp = (variables: readonly TypeVariable[]): void => {
    if (resolve(bounds, variables)) return;
    holds = false;
    for (const variable of variables) bounds.poison(variable);
  };
  while (postponed.length > 0) {
    const [{ operand, target }] = postponed.splice(postponed.indexOf(nextPostponed(constraints)), 1);
    for (let inputs; (inputs = inputVariables(bounds, operand, target)).length > 0;) resolveOrGiveUp(inputs);
    // Against a proper target, building the operand finds any error and words it better.
    if (bounds.isProper(target)) continue;
    const before = copyConstraints(constraints);
    if (constrain(constraints, operand, target, "loose")) continue;
    holds = false;
    bounds.restore(before.bounds);
    postponed.length = before.postponed.length;
  }
  resolveOrGiveUp(bounds.unresolved());
  return holds;
}
