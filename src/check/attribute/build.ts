/** Turns operands into expressions, once their target type is known. */
import { cannotInfer, genericLambda, lambdaArity, notFunctional } from "../../diagnostics/java-calls.ts";
import { incompatibleTypes } from "../../diagnostics/java-types.ts";
import type { BoundSet } from "../inference/bound-set.ts";
import { constrainReturn, copyConstraints, groundFunctionType, solve } from "../inference/compatibility.ts";
import type { FunctionOperand, Operand, PolyInvocation } from "../inference/operand.ts";
import type { Scope } from "../names/scope.ts";
import { presumedFunction } from "../presume/members.ts";
import { presumedAncestor } from "../presume/symbols.ts";
import type { Expression } from "../tree.ts";
import { ERROR, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { intersect } from "../typing/hierarchy.ts";
import { showMethod, showType } from "../typing/show.ts";
import { isErroneous } from "../typing/substitution.ts";
import { isSameType } from "../typing/subtyping.ts";
import { commonType } from "./conditionals.ts";
import { assign, convert, erroneous, fail, mismatch, requireValue } from "./convert.ts";

/**
 * The operand, converted to `target` if there is one. `solution` is that of the invocation that it is an argument of,
 * which has inferred the invocations nested in it too.
 */
export function build(scope: Scope, operand: Operand, target?: JavaType, solution?: BoundSet): Expression {
  switch (operand.kind) {
    case "standalone":
      return target ? assign(scope, operand.expression, target) : operand.expression;
    case "invocation":
      if (target && solution?.has(operand.variables[0])) return convert(scope, operand.build(solution), target);
      return infer(scope, operand, target);
    case "choice": {
      const results = operand.results.map((result) => requireValue(scope, build(scope, result, target, solution)));
      if (target) return operand.build(target, results);
      const type = commonType(scope.checker.library, results);
      return operand.build(
        type,
        results.map((result) => convert(scope, result, type)),
      );
    }
    case "function":
      return buildFunction(scope, operand, target, solution);
  }
}

/** Infers and builds an invocation on its own (JLS §18.5.2). */
export function infer(scope: Scope, invocation: PolyInvocation, target: JavaType | undefined): Expression {
  const constraints = copyConstraints(invocation.constraints);
  if (target && !constrainReturn(constraints.bounds, invocation, target)) {
    return mismatch(scope, infer(scope, invocation, undefined), target);
  }
  const isSolved = solve(constraints);
  const { diagnostics } = scope.checker.findings;
  const reported = diagnostics.length;
  const built = invocation.build(constraints.bounds);
  if (isSolved) return target ? convert(scope, built, target) : built;
  if (diagnostics.length === reported && !isErroneous(target ?? VOID)) scope.checker.report(cannotInfer(built.span));
  return erroneous(built.span);
}

function buildFunction(
  scope: Scope,
  operand: FunctionOperand,
  target: JavaType | undefined,
  solution: BoundSet | undefined,
): Expression {
  const { span, declaredTypes } = operand;
  const signature = target && groundFunctionType(scope.checker.library, operand, target);
  if (!signature && target?.kind === "class" && presumedAncestor(target.symbol))
    return presumedFunction(scope, operand, target);
  if (!target || !signature) {
    operand.abandon();
    return target === ERROR ? erroneous(span) : fail(scope, span, notFunctional(span, target && showType(target)));
  }
  const { method, parameterTypes, returnType } = signature;
  if (operand.arity !== undefined) {
    const isGeneric = method.typeParameters.length > 0;
    if (isGeneric || operand.arity !== parameterTypes.length) {
      operand.abandon();
      const name = showMethod(method);
      return fail(scope, span, isGeneric ? genericLambda(span, name) : lambdaArity(span, name, parameterTypes.length));
    }
  }
  declaredTypes?.forEach((declared, index) => {
    if (isSameType(declared, parameterTypes[index])) return;
    scope.checker.report(incompatibleTypes(span, showType(declared), showType(parameterTypes[index])));
  });
  const parts = target.kind === "intersection" ? target.parts : [target];
  const type = intersect(
    parts.map((part) => (part.kind === "class" && part.symbol === signature.type.symbol ? signature.type : part)),
  );
  const buildResult = (result: Operand): Expression =>
    returnType === VOID ? build(scope, result) : build(scope, result, returnType, solution);
  return operand.bodyFor(declaredTypes ?? parameterTypes).build(type, signature, buildResult);
}
