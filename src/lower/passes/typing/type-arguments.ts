/** Decides whether TypeScript would infer the type arguments that Java did, erring towards writing them. */
import type { MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable } from "../../../check/types.ts";
import { lineageOf } from "../../facts/source-set.ts";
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

/** A contextual type. TypeScript has yet to infer those of its arguments whose positions `open` lists. */
export interface Expected {
  readonly type: JavaType;
  readonly open?: readonly number[];
}

type Candidates = Map<TypeVariable, JavaType[]>;

/** What TypeScript infers each variable from. */
interface Evidence {
  readonly fromArguments: Candidates;
  readonly fromLambdas: Candidates;
  readonly fromContext: Candidates;
  readonly lambdaInputs: ReadonlySet<TypeVariable>;
  readonly doubtful: ReadonlySet<TypeVariable>;
}

/** The type arguments to write, if any. */
export function typeArgumentsToWrite(
  e: java.Call | java.New,
  expected: Expected | undefined,
  scope: Scope,
): readonly JavaType[] | undefined {
  const { variables, chosen } = genericOf(e, scope);
  if (variables.length === 0) return undefined;
  const { fromArguments, fromLambdas, fromContext, lambdaInputs, doubtful } = gather(e, e.args.length, expected, scope);
  const isInferred = variables.every((variable, i) => {
    if (doubtful.has(variable)) return false;
    const contextual = fromContext.get(variable) ?? [];
    const direct =
      fromArguments.get(variable) ??
      (lambdaInputs.has(variable) ? contextual : (fromLambdas.get(variable) ?? contextual));
    const all = [...direct, ...(fromLambdas.get(variable) ?? [])];
    return direct.length === 0
      ? all.length === 0 && isObject(chosen[i])
      : all.every((candidate) => scope.view.isSame(candidate, chosen[i]));
  });
  return isInferred ? undefined : chosen;
}

/** The contextual type of each argument of a generic method, as far as it is settled when TypeScript gets there. */
export function parameterContexts(
  e: java.Call,
  expected: Expected | undefined,
  scope: Scope,
): (Expected | undefined)[] {
  const { variables, chosen } = genericOf(e, scope);
  return e.method.parameterTypes.map((declared, at) => {
    if (declared.kind !== "class" || e.args[at].kind !== "call" || e.typeArguments.length === 0) return undefined;
    if (mayBeTakenForArrow(declared, scope)) return undefined;
    const { fromArguments, fromContext, doubtful } = gather(e, at, expected, scope);
    const unsettled = variables.filter((variable, i) => {
      const candidates = fromArguments.get(variable) ?? fromContext.get(variable);
      return doubtful.has(variable) || !candidates?.every((candidate) => scope.view.isSame(candidate, chosen[i]));
    });
    const isOpen = (argument: TypeArgument): boolean =>
      !e.writtenTypeArguments && unsettled.some((variable) => mentions(argument, variable));
    return { type: e.parameterTypes[at], open: declared.args.flatMap((argument, i) => (isOpen(argument) ? [i] : [])) };
  });
}

/** Where an arrow will do too, TypeScript also infers from the methods that every JavaScript function has. */
export const mayBeTakenForArrow = (type: JavaType, { types }: Scope): boolean =>
  type.kind === "class" && /^(apply|call|bind)$/.test(types.functionalMethod(type.symbol)?.name ?? "");

/** Looks at the first `count` arguments. */
function gather(e: java.Call | java.New, count: number, expected: Expected | undefined, scope: Scope): Evidence {
  const { variables, result } = genericOf(e, scope);
  const { view, types } = scope;
  const fromArguments = new Map<TypeVariable, JavaType[]>();
  const fromLambdas = new Map<TypeVariable, JavaType[]>();
  const fromContext = new Map<TypeVariable, JavaType[]>();
  const lambdaInputs = new Set<TypeVariable>();
  const doubtful = new Set<TypeVariable>();
  const mentioned = (type: TypeArgument): TypeVariable[] => variables.filter((variable) => mentions(type, variable));

  function infer(declared: TypeArgument, actual: JavaType, into: Candidates): void {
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
      if (seen && !isUnsure && !addsNull(actual, seen, scope)) pairArguments(declared as ClassType, seen, into);
      else for (const variable of mentioned(declared)) doubtful.add(variable);
    }
  }

  function pairArguments(declared: ClassType, actual: ClassType, into: Candidates, open: readonly number[] = []): void {
    const viewed = view.of(actual);
    if (viewed.kind !== "class") return;
    declared.args.forEach(
      (argument, i) => viewed.args[i] && !open.includes(i) && infer(argument, viewed.args[i] as JavaType, into),
    );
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
    // Several constructors may become a union of tuples, from which TypeScript infers a literal's own type.
    const mayBeTuple = e.kind === "new" && e.method.owner.origin === "source" && e.method.owner.constructors.length > 1;
    const keepsLiteral =
      hasLiteralType(argument) && declared.kind === "variable" && (mayBeTuple || !isObject(declared.bounds[0]));
    if (isEvident(argument) && !keepsLiteral) infer(declared, view.of(argument.type), fromArguments);
    else for (const variable of mentioned(declared)) doubtful.add(variable);
  }

  const hiddenCount = e.args.length - e.method.parameterTypes.length;
  e.args.slice(0, count).forEach((argument, i) => {
    const declared =
      i < hiddenCount ? scope.facts.parameterOf(e.method, i)?.type : e.method.parameterTypes[i - hiddenCount];
    if (declared) inferFromArgument(declared, argument);
  });
  const context = expected && view.of(expected.type);
  const open = expected?.open ?? [];
  if (context?.kind === "class" && result.kind === "class" && !isObject(context)) {
    const declared = types.asSuper(result, context.symbol);
    if (declared) pairArguments(declared, context, fromContext, open);
  } else if (context && open.length === 0 && result.kind === "variable") infer(result, context, fromContext);

  return { fromArguments, fromLambdas, fromContext, lambdaInputs, doubtful };
}

/** TypeScript infers from a subtype member by member, so an override's `T | null` would become the argument. */
function addsNull(actual: JavaType, supertype: ClassType, { facts }: Scope): boolean {
  if (actual.kind !== "class" || actual.symbol === supertype.symbol || supertype.args.length === 0) return false;
  const names = new Set(lineageOf(supertype.symbol).flatMap(({ methods }) => methods.map(({ name }) => name)));
  const hasNull = (method: MethodSymbol): boolean =>
    facts.isNullable(method) ||
    method.parameterTypes.some((type, i) => {
      const parameter = facts.parameterOf(method, i);
      return !isObject(type) && parameter !== undefined && facts.isNullable(parameter);
    });
  return lineageOf(actual.symbol).some(
    ({ origin, methods }) => origin === "source" && methods.some((method) => names.has(method.name) && hasNull(method)),
  );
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
