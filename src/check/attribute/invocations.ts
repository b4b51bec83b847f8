/** What calls, `new` and constructor calls share: arguments, the choice of an overload, and its inference. */
import { ambiguousCall, notApplicable } from "../../diagnostics/java-calls.ts";
import type * as ast from "../../syntax/ast.ts";
import { hasElidedArgument } from "../../syntax/paste/elisions.ts";
import type { Span } from "../../syntax/source.ts";
import type { Findings } from "../checker.ts";
import { leaves, standalone } from "../inference/operand.ts";
import type { Operand, PolyInvocation } from "../inference/operand.ts";
import { formalAt, resolveOverload } from "../inference/overloads.ts";
import type { Applicable, Candidate } from "../inference/overloads.ts";
import type { Scope } from "../names/scope.ts";
import { resolveReferenceType } from "../names/type-names.ts";
import { hasUnknownAncestor, reportInaccessible } from "../names/unknown.ts";
import { likeliestOverload } from "../presume/members.ts";
import type { Expression, Invocation } from "../tree.ts";
import { erase, ERROR } from "../types.ts";
import type { JavaType } from "../types.ts";
import { showMethod, showType } from "../typing/show.ts";
import { isErroneous, mentions, substitute } from "../typing/substitution.ts";
import { build, infer } from "./build.ts";
import { convert, erroneous, isInDoubt } from "./convert.ts";
import { operandOf } from "./expressions.ts";

export interface Arguments {
  readonly typeArguments: readonly JavaType[];
  readonly operands: readonly Operand[];
  /** What is committed when the operand at the same index is built. */
  readonly findings?: readonly (Findings | undefined)[];
}

/** The methods of one name, by whether the caller may use them. */
export interface Overloads {
  readonly accessible: readonly Candidate[];
  readonly inaccessible: readonly Candidate[];
}

export const splitByAccess = (all: readonly Candidate[], isAllowed: (candidate: Candidate) => boolean): Overloads => ({
  accessible: all.filter(isAllowed),
  inaccessible: all.filter((candidate) => !isAllowed(candidate)),
});

/** javac numbers the classes in such an argument after those in the receiver and the other arguments. */
function isNumberedLate(node: ast.Expression): boolean {
  if (node.kind === "call") return node.typeArguments.length === 0;
  if (node.kind === "new") return node.type.typeArguments?.length === 0;
  return node.kind === "parenthesized" || node.kind === "conditional" || node.kind === "switchExpression";
}

export function checkArguments(
  scope: Scope,
  args: readonly ast.Expression[],
  typeArguments: readonly ast.TypeArgumentNode[],
): Arguments {
  const findings: (Findings | undefined)[] = [];
  const operands = args.map((node) => {
    const checked = isNumberedLate(node) ? scope.checker.speculate(() => operandOf(scope, node)) : undefined;
    findings.push(checked?.[1]);
    return checked?.[0] ?? operandOf(scope, node);
  });
  return { typeArguments: typeArguments.map((node) => resolveReferenceType(scope, node)), operands, findings };
}

function commitArgument(scope: Scope, args: Arguments, index: number): void {
  const findings = args.findings?.[index];
  if (findings) scope.checker.commit(findings);
}

/** Reports the errors inside the arguments of an invocation that has failed. */
export function abandon(scope: Scope, args: Arguments, span: Span): Operand {
  args.operands.forEach((operand, index) => {
    commitArgument(scope, args, index);
    build(scope, operand, ERROR);
  });
  return standalone(erroneous(span));
}

function showOperand(operand: Operand): string {
  switch (operand.kind) {
    case "standalone":
      return showType(operand.expression.type);
    case "invocation":
      return showType(operand.constraints.bounds.apply(operand.returnType));
    case "choice":
      return [...new Set(operand.results.map(showOperand))].join(" or ");
    case "function":
      return operand.arity === undefined ? "a method reference" : "a lambda";
  }
}

function isOperandInDoubt(operand: Operand): boolean {
  if (operand.kind === "standalone") return isInDoubt(operand.expression.type);
  return operand.kind === "function" && !!operand.declaredTypes?.some(isErroneous);
}

/** Resolves the overload, or takes a presumed one from `otherwise`, or reports why none fits. */
export function choose(
  scope: Scope,
  overloads: Overloads,
  args: Arguments,
  span: Span,
  otherwise?: () => Applicable | undefined,
): Applicable | undefined {
  const { checker } = scope;
  const { operands, typeArguments } = args;
  const { accessible, inaccessible } = overloads;
  const likeliest = likeliestOverload(scope, accessible, operands, typeArguments, span);
  if (likeliest) return likeliest;
  const resolution = resolveOverload(checker.library, accessible, operands, typeArguments);
  if (resolution.kind === "found") {
    const isGuess =
      accessible.length > 1 && operands.some((each) => each.kind === "standalone" && each.expression.type === ERROR);
    return isGuess ? undefined : resolution.applicable;
  }
  const presumed = otherwise?.();
  if (presumed) return presumed;
  const methods = [...accessible, ...inaccessible].map(({ method }) => method);
  if (methods.length === 0 || operands.flatMap(leaves).some(isOperandInDoubt)) return undefined;
  if (methods.some(({ name, owner }) => name !== "<init>" && hasUnknownAncestor(owner))) return undefined;
  if (resolution.kind === "ambiguous") {
    if (hasElidedArgument(span)) {
      const { methods: rivals } = resolution;
      const plainest = rivals.find(({ parameterTypes }) => parameterTypes.every(({ kind }) => kind !== "array"));
      const only = accessible.filter(({ method }) => method === (plainest ?? rivals[0]));
      return choose(scope, { accessible: only.slice(0, 1), inaccessible: [] }, args, span);
    }
    const isUnknown = resolution.methods.some((method) => method.parameterTypes.some(isErroneous));
    if (!isUnknown) checker.report(ambiguousCall(span, resolution.methods.map(showMethod)));
    return undefined;
  }
  const hidden = resolveOverload(checker.library, inaccessible, operands, typeArguments);
  if (hidden.kind === "found") {
    reportInaccessible(scope, span, hidden.applicable.candidate.method);
    return undefined;
  }
  const name = methods[0].name === "<init>" ? `The constructor of ${methods[0].owner.name}` : methods[0].name;
  checker.report(notApplicable(span, name, operands.map(showOperand), methods.map(showMethod)));
  return undefined;
}

/** The invocation of a chosen method. `make` is called once its type arguments are inferred. */
export function invoke(
  scope: Scope,
  applicable: Applicable,
  args: Arguments,
  span: Span,
  make: (invocation: Invocation, returnType: JavaType) => Expression,
): Operand {
  const { candidate, constraints, variables, returnType, phase, isUnchecked } = applicable;
  const { method } = candidate;
  const operand: PolyInvocation = {
    kind: "invocation",
    span,
    constraints,
    variables,
    returnType,
    build(solution) {
      const inferred = applicable.typeArguments.map((type) => solution.apply(type));
      const instantiate = (type: JavaType): JavaType => substitute(type, variables, inferred);
      const parameterTypes = applicable.parameterTypes.map(instantiate);
      const values = args.operands.map((arg, index) => {
        commitArgument(scope, args, index);
        const formal = formalAt(parameterTypes, index, phase);
        // Applicability has judged a standalone argument; a second look could capture its bound anew, and differ.
        return arg.kind === "standalone" ? convert(scope, arg.expression, formal) : build(scope, arg, formal, solution);
      });
      const invocation: Invocation = {
        method,
        typeArguments: inferred.slice(Math.max(0, inferred.length - method.typeParameters.length)),
        parameterTypes,
        thrownTypes: applicable.thrownTypes.map(instantiate),
        args: phase === "varargs" ? packVarargs(values, parameterTypes, span) : values,
      };
      // javac erases the inferred result, where JLS §18.5.2.1 would erase the declared one.
      return make(invocation, isUnchecked ? erase(instantiate(returnType)) : instantiate(returnType));
    },
  };
  if (constraints.bounds.isEmpty && constraints.postponed.length === 0)
    return standalone(operand.build(constraints.bounds));
  return !isUnchecked && mentions(returnType, variables) ? operand : standalone(infer(scope, operand, undefined));
}

function packVarargs(values: readonly Expression[], parameterTypes: readonly JavaType[], span: Span): Expression[] {
  const fixed = parameterTypes.length - 1;
  const type = parameterTypes[fixed];
  if (type.kind !== "array") return [...values];
  const elements = values.slice(fixed);
  return [...values.slice(0, fixed), { kind: "newArray", type, dimensions: [], elements, isVarargs: true, span }];
}
