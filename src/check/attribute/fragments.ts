/** What a fragment has that Java lacks: a shared `var`, a `return` outside any method, and a result. */
import type * as ast from "../../syntax/ast.ts";
import type { Scope } from "../names/scope.ts";
import type { Expression, Return, Statement } from "../tree.ts";
import { ERROR, NULL, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { lub, upwardProjection } from "../typing/lattice.ts";
import { isSameType, isSubtype } from "../typing/subtyping.ts";
import { checkStatementExpression, checkValue } from "./expressions.ts";
import { checkBlock } from "./statements.ts";

export function inferredType(scope: Scope, initializer: ast.Expression): JavaType {
  const [{ type }] = scope.checker.speculate(() => checkValue(scope, initializer));
  return type === NULL ? scope.checker.library.object : upwardProjection(type);
}

/** The type that fits the values of all of the script's `return` statements. */
export function scriptResult(scope: Scope, body: ast.Block): JavaType {
  if (scope.currentClass?.node.fragment?.isRun || !body.span.file.text.includes("return")) return VOID;
  const { checker } = scope;
  const found: JavaType[] = [];
  checker.speculate(() => checkBlock({ ...scope, returns: { type: VOID, found } }, body));
  if (found.length === 0) return VOID;
  if (found.includes(ERROR)) return ERROR;
  const types = found.filter((type) => type !== NULL).map((type) => upwardProjection(type));
  const isPrimitive = found.every(({ kind }) => kind === "primitive");
  const candidates = isPrimitive
    ? types
    : types.map((type) => (type.kind === "primitive" ? checker.library.boxed(type) : type));
  const widest = candidates.find((type) =>
    candidates.every((other) => isSameType(other, type) || isSubtype(other, type)),
  );
  return widest ?? (isPrimitive || types.length === 0 ? checker.library.object : lub(checker.library, candidates));
}

/** `printf` and `append` return their stream only so that calls can be chained. */
const isShown = (type: JavaType): boolean =>
  type !== VOID && !(type.kind === "class" && /^java\.io\.Print(?:Stream|Writer)$/.test(type.symbol.binaryName));

/** Under `run` the value is printed, an array by its elements. */
export function checkResult(scope: Scope, { expression: node, span, trivia }: ast.ExpressionStatement): Statement {
  const check = (e: ast.Expression): Expression =>
    (e.kind === "call" ? checkStatementExpression : checkValue)(scope, e);
  const type = scope.currentClass?.node.fragment?.isRun ? scope.checker.speculate(() => check(node))[0].type : VOID;
  return { kind: "expression", expression: check(isShown(type) ? printing(node, type) : node), span, trivia };
}

export function printAndReturn(scope: Scope, expression: ast.Expression, exit: Return): Statement {
  const { span } = exit;
  return { kind: "block", statements: [checkResult(scope, { kind: "expression", expression, span }), exit], span };
}

function printing(value: ast.Expression, type: JavaType): ast.Expression {
  if (type === NULL)
    return callOf("java.lang.System.out.println", { ...value, kind: "literal", type: "string", value: "null" });
  const method = type.kind === "array" && (type.element.kind === "primitive" ? "toString" : "deepToString");
  return callOf("java.lang.System.out.println", method ? callOf(`java.util.Arrays.${method}`, value) : value);
}

function callOf(path: string, argument: ast.Expression): ast.Call {
  const { span } = argument;
  const [first, ...names] = path.split(".").map((text): ast.Name => ({ text, span }));
  const target = names
    .slice(0, -1)
    .reduce<ast.Expression>((left, name) => ({ kind: "fieldAccess", target: left, name, span }), {
      kind: "identifier",
      name: first,
      span,
    });
  return { kind: "call", target, typeArguments: [], name: names[names.length - 1], args: [argument], span };
}
