/** Decides whether TypeScript would infer the type arguments that Java did, erring towards writing them. */
import type * as java from "../../../check/tree.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable } from "../../../check/types.ts";
import type { Scope } from "../../pass.ts";
import { isObject } from "../../tree/queries.ts";
import { asOperation } from "../../tree/synthetic.ts";
import { isExpression } from "../../tree/walk.ts";
import { allTypeParameters, outOfScope } from "../../type-view.ts";
import { believedType, hasLiteralType, isOnlyNull } from "./beliefs.ts";

/** What TypeScript sees of a generic call: its variables, what Java made them, and its declared result. */
interface Generic {
  readonly variables: readonly TypeVariable[];
  readonly chosen: readonly JavaType[];
  readonly result: JavaType;
}

function genericOf(e: java.Call | java.New, { types, view }: Scope): Generic {
  if (e.kind === "new") {
    const { symbol } = e.type;
    return { variables: allTypeParameters(symbol), chosen: view.argumentsOf(e.type), result: types.thisType(symbol) };
  }
  const { typeParameters, returnType } = e.method;
  return {
    variables: typeParameters,
    chosen: typeParameters.map((p, i) => view.of(e.typeArguments[i] ?? outOfScope(p))),
    result: returnType,
  };
}

/** The type arguments to write, if any. `expected` is the contextual type, where TypeScript has one. */
export function typeArgumentsToWrite(
  e: java.Call | java.New,
  expected: JavaType | undefined,
  scope: Scope,
): readonly JavaType[] | undefined {
  const { variables, chosen, result } = genericOf(e, scope);
  if (variables.length === 0) return undefined;
  const { view, types } = scope;
  const fromArguments = new Map<TypeVariable, JavaType[]>();
  const fromLambdas = new Map<TypeVariable, JavaType[]>();
  const fromContext = new Map<TypeVariable, JavaType[]>();
  const lambdaInputs = new Set<TypeVariable>();
  const doubtful = new Set<TypeVariable>();
  const mentioned = (type: TypeArgument): TypeVariable[] => variables.filter((variable) => mentions(type, variable));

  function infer(declared: TypeArgument, actual: JavaType, into: Map<TypeVariable, JavaType[]>): void {
    if (declared.kind === "wildcard") {
      const bound = declared.upper ?? declared.lower;
      if (bound) infer(bound, actual, into);
    } else if (declared.kind === "variable" && variables.includes(declared)) {
      into.set(declared, [...(into.get(declared) ?? []), actual]);
    } else if (declared.kind === "array" && actual.kind === "array") {
      infer(declared.element, actual.element, into);
    } else {
      const seen = declared.kind === "class" ? types.asSuper(actual, declared.symbol) : undefined;
      // TypeScript infers from a subclass by its members, which need not mention the variable that an arrow relies on.
      const isInherited =
        seen?.symbol.origin === "source" && (actual.kind !== "class" || actual.symbol !== seen.symbol);
      const isUnsure = isInherited && e.args.some(({ kind }) => kind === "lambda");
      if (seen && !isUnsure) pairArguments(declared as ClassType, seen, into);
      else for (const variable of mentioned(declared)) doubtful.add(variable);
    }
  }

  function pairArguments(declared: ClassType, actual: ClassType, into: Map<TypeVariable, JavaType[]>): void {
    const viewed = view.of(actual);
    if (viewed.kind !== "class") return;
    declared.args.forEach((argument, i) => viewed.args[i] && infer(argument, viewed.args[i] as JavaType, into));
    if (declared.outer && viewed.outer) pairArguments(declared.outer, viewed.outer, into);
  }

  function inferFromLambda(declared: JavaType, lambda: java.Lambda): void {
    if (declared.kind !== "class") return mentioned(declared).forEach((variable) => doubtful.add(variable));
    const args = declared.args.map((a) => (a.kind === "wildcard" ? (a.upper ?? a.lower ?? a) : a));
    const { parameterTypes, returnType } = types.memberSignature({ ...declared, args }, lambda.method);
    for (const variable of parameterTypes.flatMap(mentioned)) lambdaInputs.add(variable);
    if (isExpression(lambda.body) && isEvident(lambda.body)) infer(returnType, view.of(lambda.body.type), fromLambdas);
    else for (const variable of mentioned(returnType)) doubtful.add(variable);
  }

  function inferFromArgument(declared: JavaType, argument: java.Expression): void {
    if (argument.kind === "lambda") return inferFromLambda(declared, argument);
    if (argument.kind === "newArray" && argument.isVarargs && declared.kind === "array") {
      return argument.elements!.forEach((element) => inferFromArgument(declared.element, element));
    }
    const keepsLiteral = hasLiteralType(argument) && declared.kind === "variable" && !isObject(declared.bounds[0]);
    if (isEvident(argument) && !keepsLiteral) infer(declared, view.of(argument.type), fromArguments);
    else for (const variable of mentioned(declared)) doubtful.add(variable);
  }

  const hiddenCount = e.args.length - e.method.parameterTypes.length;
  e.args.forEach((argument, i) => {
    const declared =
      i < hiddenCount ? scope.facts.parameterOf(e.method, i)?.type : e.method.parameterTypes[i - hiddenCount];
    if (declared) inferFromArgument(declared, argument);
  });
  const context = expected && view.of(expected);
  if (context?.kind === "class" && result.kind === "class" && !isObject(context)) {
    const declared = types.asSuper(result, context.symbol);
    if (declared) pairArguments(declared, context, fromContext);
  } else if (context && result.kind === "variable") infer(result, context, fromContext);

  const isInferred = variables.every((variable, i) => {
    if (doubtful.has(variable)) return false;
    const contextual = fromContext.get(variable) ?? [];
    const direct =
      fromArguments.get(variable) ??
      (lambdaInputs.has(variable) ? contextual : (fromLambdas.get(variable) ?? contextual));
    const all = [...direct, ...(fromLambdas.get(variable) ?? [])];
    return direct.length === 0
      ? all.length === 0 && isObject(chosen[i])
      : all.every((candidate) => view.isSame(candidate, chosen[i]));
  });
  return isInferred ? undefined : chosen;
}

/** Whether TypeScript's type for the expression is the view of its Java type. */
function isEvident(e: java.Expression): boolean {
  const inner = asOperation(e, "nonNull")?.operands[0] ?? e;
  if (believedType(inner) !== inner.type) return false;
  if (inner.kind === "newArray") return !inner.elements || !isObject(inner.type.element);
  return !isOnlyNull(inner) && inner.kind !== "conditional" && inner.kind !== "this" && !asOperation(inner, "sequence");
}

function mentions(type: TypeArgument, variable: TypeVariable): boolean {
  switch (type.kind) {
    case "variable":
      return type === variable;
    case "array":
      return mentions(type.element, variable);
    case "class":
      return (
        type.args.some((argument) => mentions(argument, variable)) || (!!type.outer && mentions(type.outer, variable))
      );
    case "wildcard":
      return [type.upper, type.lower].some((bound) => bound && mentions(bound, variable));
    default:
      return false;
  }
}
