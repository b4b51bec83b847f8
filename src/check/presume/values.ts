/**
 * Gives values of unknown type the type that their use calls for, and warns where the use leaves a choice that matters.
 *   int half = a.size() / 2;     the context tells: `a.size()` is an int
 *   print(a.size() / 2);         nothing tells: JavaScript's own `/`, and a warning
 */
import { unknownCast, unknownComparison, unknownOperand, unknownText } from "../../diagnostics/unknown.ts";
import type { Span } from "../../syntax/source.ts";
import { convert } from "../attribute/convert.ts";
import type { Scope } from "../names/scope.ts";
import type { BinaryOperator, Expression, Synthetic } from "../tree.ts";
import { arrayOf, BOOLEAN, DOUBLE, INT, isClassNamed } from "../types.ts";
import type { JavaType, PrimitiveType } from "../types.ts";
import { isIntegral, isNumeric, promote } from "../typing/conversions.ts";
import { primitiveOf } from "../typing/library.ts";
import { isSubtype } from "../typing/subtyping.ts";
import { isUnknown, UNKNOWN } from "./symbols.ts";

/** JavaScript's operator, which stays unless a context tells which of Java's is meant. */
interface OpenOperation extends Synthetic {
  readonly operatorSpan: Span;
  readonly redo: (operands: readonly Expression[]) => Expression;
}

const isOpenOperation = (e: Expression): e is OpenOperation => e.kind === "synthetic" && "redo" in e;

const isString = (type: JavaType): boolean => isClassNamed(type, "java.lang.String");

/** The same value, seen as of another type. `isCertain`: Java allows no other reading of the operators inside. */
export function settle(scope: Scope, value: Expression, type: JavaType, isCertain = false): Expression {
  if (!isUnknown(value.type) || isUnknown(type) || type.kind === "void") return value;
  if (isOpenOperation(value)) return settleOperation(scope, value, type, isCertain);
  switch (value.kind) {
    case "call":
      return {
        ...value,
        type,
        method: value.method.owner.isPresumed ? { ...value.method, returnType: type } : value.method,
      };
    case "field":
      return { ...value, type, symbol: value.symbol.owner.isPresumed ? { ...value.symbol, type } : value.symbol };
    case "element":
      return { ...value, type, array: { ...value.array, type: arrayOf(type) } as Expression };
    case "conditional": {
      const [whenTrue, whenFalse] = [value.whenTrue, value.whenFalse].map((branch) => settle(scope, branch, type));
      return { ...value, type, whenTrue, whenFalse };
    }
    default:
      return { ...value, type } as Expression;
  }
}

function settleOperation(scope: Scope, value: OpenOperation, type: JavaType, isCertain: boolean): Expression {
  const primitive = primitiveOf(type);
  const isText = isString(type) && value.name === "+";
  const operandType = isText ? type : isNumeric(primitive) ? promote(primitive) : undefined;
  if (!operandType || operandType === DOUBLE) return { ...value, type };
  const isTold = isCertain && (isText || operandType === INT);
  if (isTold) scope.checker.presumed.settled.add(value.operatorSpan);
  // One string makes a concatenation, so the others may be anything.
  const text = value.operands.findIndex((operand) => isUnknown(operand.type));
  const operands = value.operands.map((operand, index) =>
    isText && index !== text ? operand : settle(scope, operand, operandType, isTold),
  );
  return value.redo(operands);
}

/** An arithmetic operation that no operand gives a type. */
export function openOperation(
  scope: Scope,
  { operator, operatorSpan, span }: { operator: string; operatorSpan: Span; span: Span },
  values: readonly Expression[],
  redo: OpenOperation["redo"],
): Expression | undefined {
  const isOpen = ({ type }: Expression): boolean => isUnknown(type) || isSubtype(primitiveOf(type) ?? DOUBLE, INT);
  if (!values.some(({ type }) => isUnknown(type)) || !/^[-+*/%]$/.test(operator) || !values.every(isOpen))
    return undefined;
  if (values.length > 1) scope.checker.report(unknownOperand(operatorSpan, operator));
  const operands = values.map((value) => (isUnknown(value.type) ? value : convert(scope, value, INT)));
  const open: OpenOperation = {
    kind: "synthetic",
    form: "operator",
    name: operator,
    operands,
    type: UNKNOWN,
    span,
    operatorSpan,
    redo,
  };
  return open;
}

/** The type that an unknown operand most likely has beside `other`. */
function likelyType(operator: BinaryOperator, other: JavaType): PrimitiveType | undefined {
  const primitive = primitiveOf(other);
  if (operator === "&&" || operator === "||" || primitive === BOOLEAN) return BOOLEAN;
  if (operator === "==" || operator === "!=") return other.kind === "primitive" ? other : undefined;
  if (/^(<<|>>>?)$/.test(operator)) return INT;
  return primitive ? promote(primitive) : /^[&|^]$/.test(operator) ? INT : DOUBLE;
}

/** Types the unknown operands of an operator by the other one. */
export function settleOperands(
  scope: Scope,
  operator: BinaryOperator,
  span: Span,
  left: Expression,
  right: Expression,
): [Expression, Expression] {
  if (!isUnknown(left.type) && !isUnknown(right.type)) return [left, right];
  const other = isUnknown(left.type) ? right.type : left.type;
  const type = likelyType(operator, other);
  if (operator === "==" || operator === "!=") {
    const isSafe = other === BOOLEAN || !(isUnknown(other) || primitiveOf(other) || isString(other));
    if (!isSafe) scope.checker.report(unknownComparison(span, operator));
  } else if (type !== BOOLEAN && type !== DOUBLE && !/^[<>]=?$/.test(operator)) {
    const isDistance = /^(<<|>>>?)$/.test(operator) && !isUnknown(left.type);
    if (!isDistance) scope.checker.report(unknownOperand(span, operator));
  }
  return type ? [settle(scope, left, type), settle(scope, right, type)] : [left, right];
}

/** A `char` or a `double` is a plain number in JavaScript, and would be printed as one. */
export function warnOfUnknownText(scope: Scope, parts: readonly Expression[]): void {
  for (const { type, span } of parts) if (isUnknown(type)) scope.checker.report(unknownText(span));
}

/** The two sides of `target op= value`. */
export function settleCompound<Target extends Expression>(
  scope: Scope,
  operator: BinaryOperator,
  span: Span,
  target: Target,
  value: Expression,
): [Target, Expression] {
  if (isString(target.type)) warnOfUnknownText(scope, [value]);
  const primitive = primitiveOf(target.type);
  if (primitive && isUnknown(value.type)) {
    if (isIntegral(primitive) && /^[*/%]$/.test(operator)) scope.checker.report(unknownOperand(span, operator));
    return [target, settle(scope, value, primitive === BOOLEAN ? BOOLEAN : promote(primitive))];
  }
  if (!isUnknown(target.type)) return [target, value];
  const likely = isString(value.type) ? value.type : (likelyType(operator, value.type) ?? DOUBLE);
  const type = likely === INT && /^[-+*/%]$/.test(operator) ? DOUBLE : likely;
  if (type !== BOOLEAN && !isString(type)) scope.checker.report(unknownOperand(span, operator));
  return [settle(scope, target, type) as Target, settle(scope, value, type)];
}

/** What `++` or `--` changes is most often an `int`. */
export function settleCounter<Target extends Expression>(
  scope: Scope,
  target: Target,
  operator: string,
  span: Span,
): Target {
  if (isUnknown(target.type)) scope.checker.report(unknownOperand(span, operator));
  return settle(scope, target, INT) as Target;
}

/** The operand of a cast to a primitive type. A `double` stands for every number but a `long`. */
export function settleCast(scope: Scope, operand: Expression, type: JavaType, span: Span): Expression {
  if (!isUnknown(operand.type) || type.kind !== "primitive") return operand;
  if (type === BOOLEAN || type === DOUBLE) return settle(scope, operand, type);
  scope.checker.report(unknownCast(span, type.name));
  return settle(scope, operand, DOUBLE);
}
