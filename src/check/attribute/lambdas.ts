/** Lambda expressions (JLS §15.27). */
import { missingValue, unexpectedValue } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Findings } from "../checker.ts";
import { canCompleteNormally } from "../completion.ts";
import { localSymbol } from "../declare/members.ts";
import { checkedExceptionsOf } from "../flow/exceptions.ts";
import type { FunctionBody, FunctionOperand, Operand } from "../inference/operand.ts";
import { declareLocals } from "../names/scope.ts";
import type { PendingResult, Scope } from "../names/scope.ts";
import { resolveType } from "../names/type-names.ts";
import { isUnknown } from "../presume/symbols.ts";
import type { LocalSymbol } from "../symbols.ts";
import type { Block, Expression } from "../tree.ts";
import { ERROR, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { showType } from "../typing/show.ts";
import { isErroneous, someType } from "../typing/substitution.ts";
import { areSameTypes } from "../typing/subtyping.ts";
import { build } from "./build.ts";
import { erroneous } from "./convert.ts";
import { operandOf } from "./expressions.ts";
import { checkBlock } from "./statements.ts";

/** An erroneous or unknown type is the same as any other, so those are told apart here. */
const vagueness = (type: JavaType): string =>
  isErroneous(type) ? "error" : someType(type, isUnknown) ? "unknown" : "";

/**
 * Checks a body once for each list of parameter types. Inference and the final tree then share one body, which keeps
 * nested lambdas linear and their captured types the same.
 */
export function memoizeByTypes<Body>(
  check: (types: readonly JavaType[]) => Body,
): (types: readonly JavaType[]) => Body {
  const known: [readonly JavaType[], Body][] = [];
  return (types) => {
    const found = known.find(
      ([other]) => areSameTypes(types, other) && types.every((type, i) => vagueness(type) === vagueness(other[i])),
    );
    if (found) return found[1];
    const body = check(types);
    known.push([types, body]);
    return body;
  };
}

interface CheckedBody {
  readonly parameters: readonly LocalSymbol[];
  readonly body: Block | Operand;
  readonly returns: readonly PendingResult[];
  readonly findings: Findings;
  thrownTypes?: readonly JavaType[];
}

export function lambdaOperand(scope: Scope, node: ast.Lambda): FunctionOperand {
  const written = node.parameters.flatMap(({ type }) => (type ? resolveType(scope, type) : []));
  const declaredTypes = written.length === node.parameters.length ? written : undefined;
  const checkedFor = memoizeByTypes((types) => checkBody(scope, node, types));
  const withoutTarget = (): CheckedBody => checkedFor(declaredTypes ?? node.parameters.map(() => ERROR));
  return {
    kind: "function",
    span: node.span,
    arity: node.parameters.length,
    declaredTypes,
    hasShape(arity, returnsVoid) {
      if (arity !== node.parameters.length) return false;
      if (node.body.kind !== "block") return !returnsVoid || isStatementExpression(node.body);
      const returns = returnsIn(node.body);
      if (returnsVoid || returns.length > 0) return returns.every(({ value }) => !value === returnsVoid);
      const last = node.body.statements.at(-1)?.kind ?? "empty";
      if (last === "throw" || last === "expression" || last === "empty") return last === "throw";
      const { body } = withoutTarget();
      return body.kind === "block" && !canCompleteNormally(body);
    },
    bodyFor: (types) => functionBody(scope, node, checkedFor(types)),
    abandon() {
      const checked = withoutTarget();
      scope.checker.commit(checked.findings);
      for (const result of resultsOf(checked)) build(scope, result, ERROR);
    },
  };
}

function checkBody(outer: Scope, node: ast.Lambda, types: readonly JavaType[]): CheckedBody {
  const parameters = node.parameters.map((each, index) => localSymbol(outer, each, each.name, types[index]));
  const returns: PendingResult[] = [];
  const [body, findings] = outer.checker.speculate(() => {
    const scope = declareLocals(
      { ...outer, returns: { pending: returns }, yields: undefined, jumps: undefined },
      parameters,
    );
    return node.body.kind === "block" ? checkBlock(scope, node.body) : operandOf(scope, node.body);
  });
  return { parameters, body, returns, findings };
}

const resultsOf = ({ body, returns }: CheckedBody): Operand[] =>
  body.kind === "block" ? returns.flatMap(({ operand }) => operand ?? []) : [body];

/** The checked exceptions of a body whose results have no target yet. They are built on trial, and again later. */
export function thrownByBody(scope: Scope, body: Block | Operand, returns: readonly PendingResult[] = []): JavaType[] {
  const trial = (result: Operand): Expression =>
    result.kind === "function" ? erroneous(result.span) : scope.checker.speculate(() => build(scope, result))[0];
  for (const { operand, statement } of returns) if (operand) statement.value ??= trial(operand);
  return checkedExceptionsOf(scope.checker.library, body.kind === "block" ? body : trial(body));
}

function functionBody(scope: Scope, node: ast.Lambda, checked: CheckedBody): FunctionBody {
  const { checker } = scope;
  const { parameters, body, returns } = checked;
  const { span } = node;
  return {
    results: resultsOf(checked),
    thrownTypes: () => (checked.thrownTypes ??= thrownByBody(scope, body, returns)),
    build(type, { method, returnType }, buildResult): Expression {
      checker.commit(checked.findings);
      const lambda = { kind: "lambda", type, span, method, parameters, returnType } as const;
      if (body.kind !== "block") {
        if (returnType === VOID && !isStatementExpression(node.body)) checker.report(unexpectedValue(node.body.span));
        return { ...lambda, body: buildResult(body) };
      }
      const wanted = `a value of type ${showType(returnType)}`;
      for (const { operand, statement, span: place } of returns) {
        if (operand) statement.value = buildResult(operand);
        if (!operand !== (returnType === VOID))
          checker.report(operand ? unexpectedValue(place) : missingValue(place, wanted));
      }
      if (returnType !== VOID && returnType !== ERROR && canCompleteNormally(body))
        checker.report(missingValue(span, wanted));
      return { ...lambda, body };
    },
  };
}

const isStatementExpression = ({ kind }: ast.Lambda["body"]): boolean =>
  kind === "call" || kind === "new" || kind === "assign" || kind === "increment";

/** Those of the body itself: none inside an expression or a class can leave it. */
function returnsIn(statement: ast.Statement | undefined): ast.Return[] {
  switch (statement?.kind) {
    case "return":
      return [statement];
    case "block":
      return statement.statements.flatMap(returnsIn);
    case "if":
      return [statement.whenTrue, statement.whenFalse].flatMap(returnsIn);
    case "while":
    case "do":
    case "for":
    case "forEach":
    case "labeled":
    case "synchronized":
      return returnsIn(statement.body);
    case "switch":
      return statement.cases.flatMap(({ body }) => body.flatMap(returnsIn));
    case "try":
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.finalizer].flatMap(returnsIn);
    default:
      return [];
  }
}
