/** Builders for the Java nodes that passes introduce. */
import type { ClassSymbol, Constant, FieldSymbol, LocalSymbol, MethodSymbol, Modifier } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type { TypeSystem } from "../../check/type-system.ts";
import { BOOLEAN, LONG, NULL, erase, rawType, type JavaType } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";

const NO_MODIFIERS: ReadonlySet<Modifier> = new Set();

export const newLocal = (name: string, type: JavaType): LocalSymbol => ({
  kind: "local",
  name,
  type,
  modifiers: NO_MODIFIERS,
});

export const read = (symbol: LocalSymbol, span: Span): java.LocalAccess => ({
  kind: "local",
  symbol,
  type: symbol.type,
  span,
});

export const literal = (constant: Constant, type: JavaType, span: Span): java.Literal => ({
  kind: "literal",
  constant,
  type,
  span,
});

export const nullLiteral = (span: Span): java.Literal => ({ kind: "literal", type: NULL, span });

/** What a variable holds before it is assigned (JLS §4.12.5). */
export function defaultValue(type: JavaType, span: Span): java.Literal {
  if (type.kind !== "primitive") return nullLiteral(span);
  return literal(type === BOOLEAN ? false : type === LONG ? 0n : 0, type, span);
}

export const thisOf = (of: ClassSymbol, types: TypeSystem, span: Span): java.This => ({
  kind: "this",
  of,
  type: types.thisType(of),
  span,
});

export const field = (target: java.Expression | undefined, symbol: FieldSymbol, span: Span): java.FieldAccess => ({
  kind: "field",
  target,
  symbol,
  type: symbol.type,
  span,
});

export const assign = (target: java.Variable, value: java.Expression): java.Assignment => ({
  kind: "assign",
  target,
  value,
  type: target.type,
  span: target.span,
});

export const binary = (
  operator: java.BinaryOperator,
  left: java.Expression,
  right: java.Expression,
  type: JavaType = BOOLEAN,
): java.Binary => ({ kind: "binary", operator, left, right, type, span: left.span });

export const allOf = (tests: readonly java.Expression[]): java.Expression => tests.reduce((a, b) => binary("&&", a, b));

export const anyOf = (tests: readonly java.Expression[]): java.Expression => tests.reduce((a, b) => binary("||", a, b));

export function not(operand: java.Expression): java.Expression {
  if (operand.kind === "unary" && operand.operator === "!") return operand.operand;
  if (operand.kind === "binary" && (operand.operator === "==" || operand.operator === "!=")) {
    return binary(operand.operator === "==" ? "!=" : "==", operand.left, operand.right);
  }
  return { kind: "unary", operator: "!", operand, type: BOOLEAN, span: operand.span };
}

export const instanceOf = (operand: java.Expression, type: JavaType): java.InstanceOf => ({
  kind: "instanceof",
  operand,
  pattern: { kind: "type", type, span: operand.span },
  type: BOOLEAN,
  span: operand.span,
});

export function call(
  target: java.Expression | undefined,
  method: MethodSymbol,
  args: readonly java.Expression[],
  span: Span,
): java.Call {
  const { parameterTypes, returnType: type } = method;
  return { kind: "call", target, method, typeArguments: [], parameterTypes, args, type, span, nameSpan: span };
}

export function construct(method: MethodSymbol, args: readonly java.Expression[], span: Span): java.New {
  const { parameterTypes } = method;
  return { kind: "new", method, typeArguments: [], parameterTypes, args, type: rawType(method.owner), span };
}

/** A method or constructor (`<init>`) that a JDK class declares, by the names of its erased parameter types. */
export function jdkMethod(owner: ClassSymbol, name: string, ...parameters: string[]): MethodSymbol {
  const found = (name === "<init>" ? owner.constructors : owner.methods).find(
    (method) => method.name === name && method.parameterTypes.map(erasedName).join() === parameters.join(),
  );
  if (!found) throw new Error(`${owner.binaryName} has no ${name}(${parameters.join()})`);
  return found;
}

export function erasedName(type: JavaType): string {
  const erased = erase(type);
  if (erased.kind === "array") return `${erasedName(erased.element)}[]`;
  return erased.kind === "class" ? erased.symbol.binaryName : erased.kind === "primitive" ? erased.name : erased.kind;
}

/** Unboxes, converts between primitives and boxes, as far as needed to reach `type` (JLS §5.2). */
export function convertTo(value: java.Expression, type: JavaType, types: TypeSystem): java.Expression {
  const step = (
    conversion: java.Conversion["conversion"],
    operand: java.Expression,
    to: JavaType,
  ): java.Conversion => ({
    kind: "convert",
    conversion,
    operand,
    type: to,
    span: value.span,
  });
  if (type.kind === "primitive") {
    const primitive = value.type.kind === "primitive" ? value : step("unbox", value, types.unboxed(value.type)!);
    return primitive.type === type ? primitive : step("primitive", primitive, type);
  }
  if (value.type.kind !== "primitive") return value;
  const inner = types.unboxed(type) ?? value.type;
  return step("box", convertTo(value, inner, types), types.boxed(inner));
}

export const evaluate = (expression: java.Expression): java.ExpressionStatement => ({
  kind: "expression",
  expression,
  span: expression.span,
});

export const declare = (
  symbol: LocalSymbol,
  initializer: java.Expression | undefined,
  span: Span,
): java.LocalDeclaration => ({ kind: "declare", symbol, initializer, span });

export const block = (statements: readonly java.Statement[], span: Span): java.Block => ({
  kind: "block",
  statements,
  span,
});

export const returning = (value: java.Expression): java.Return => ({ kind: "return", value, span: value.span });

export const throwing = (value: java.Expression): java.ValueJump => ({ kind: "throw", value, span: value.span });

/** Several statements in the place of one, whose comments go to the first. */
export function spliced(replaced: java.Statement, statements: readonly java.Statement[]): java.Statement {
  const { trivia, span } = replaced;
  const placed = statements.map((s, i) =>
    i === 0 ? { ...s, trivia } : s.trivia === trivia ? { ...s, trivia: undefined } : s,
  );
  return placed.length === 1 ? placed[0] : { ...block(placed, span), isSpliced: true };
}

export const prepend = (statements: readonly java.Statement[], body: java.Statement): java.Block =>
  body.kind === "block"
    ? { ...body, statements: [...statements, ...body.statements] }
    : block([...statements, body], body.span);
