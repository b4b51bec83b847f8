/** Unary, binary and assignment operators (JLS §15.14 to §15.26). */
import { badOperands, notAVariable } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { declareLocals } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import { isUnknown } from "../presume/symbols.ts";
import {
  openOperation,
  settle,
  settleCompound,
  settleCounter,
  settleOperands,
  warnOfUnknownText,
} from "../presume/values.ts";
import type { BinaryOperator, Expression, Variable } from "../tree.ts";
import { BOOLEAN, ERROR, INT, isClassNamed } from "../types.ts";
import type { JavaType, PrimitiveType } from "../types.ts";
import { constantText, foldBinary, foldUnary } from "../typing/constants.ts";
import { isCastable, isIntegral, isNumeric, promote } from "../typing/conversions.ts";
import { upperParts } from "../typing/hierarchy.ts";
import { primitiveOf } from "../typing/library.ts";
import { showType } from "../typing/show.ts";
import { capture } from "../typing/subtyping.ts";
import { checkArrayAccess } from "./arrays.ts";
import { convert, erroneous, fail, isInDoubt } from "./convert.ts";
import { checkAs, checkValue, withoutParentheses } from "./expressions.ts";
import { bindingsOf } from "./patterns.ts";
import { checkName } from "./variables.ts";

const COMPARISONS: readonly BinaryOperator[] = ["<", "<=", ">", ">=", "==", "!="];

const isString = (type: JavaType): boolean => upperParts(type).some((part) => isClassNamed(part, "java.lang.String"));

/** Only a string can be added to an object. */
const isConcatenation = (a: JavaType, b: JavaType): boolean =>
  isString(a) || isString(b) || (isUnknown(a) !== isUnknown(b) && !primitiveOf(a) && !primitiveOf(b));

function reject(scope: Scope, span: Span, operator: string, operands: readonly Expression[]): Expression {
  const types = operands.map(({ type }) => type);
  return types.some(isInDoubt) ? erroneous(span) : fail(scope, span, badOperands(span, operator, types.map(showType)));
}

export function checkUnary(scope: Scope, node: ast.Unary): Expression {
  return applyUnary(scope, node, checkValue(scope, node.operand));
}

function applyUnary(scope: Scope, node: ast.Unary, written: Expression): Expression {
  const { operator, span } = node;
  const open = openOperation(scope, { operator, operatorSpan: span, span }, [written], ([each]) =>
    applyUnary(scope, node, each),
  );
  if (open) return open;
  const value = settle(scope, written, operator === "!" ? BOOLEAN : INT);
  const primitive = primitiveOf(value.type);
  const fits =
    operator === "!" ? primitive === BOOLEAN : operator === "~" ? isIntegral(primitive) : isNumeric(primitive);
  if (!primitive || !fits) return reject(scope, span, operator, [value]);
  const type = operator === "!" ? BOOLEAN : promote(primitive);
  const operand = convert(scope, value, type);
  const constant = operand.constant === undefined ? undefined : foldUnary(operator, operand.constant, type);
  return { kind: "unary", operator, operand, type, span, constant };
}

/** The types that the two operands are promoted to, if the operator applies to them as primitives. */
function promotedTypes(
  operator: BinaryOperator,
  left: JavaType,
  right: JavaType,
): [PrimitiveType, PrimitiveType] | undefined {
  const [a, b] = [primitiveOf(left), primitiveOf(right)];
  if (!a || !b) return undefined;
  const logical: [PrimitiveType, PrimitiveType] | undefined = a === BOOLEAN && b === BOOLEAN ? [a, b] : undefined;
  const numeric: typeof logical = isNumeric(a) && isNumeric(b) ? [promote(a, b), promote(a, b)] : undefined;
  const areIntegral = isIntegral(a) && isIntegral(b);
  switch (operator) {
    case "&&":
    case "||":
      return logical;
    case "&":
    case "|":
    case "^":
      return areIntegral ? numeric : logical;
    case "<<":
    case ">>":
    case ">>>":
      return areIntegral ? [promote(a), promote(b)] : undefined;
    case "==":
    case "!=":
      return left.kind === "primitive" || right.kind === "primitive" ? (numeric ?? logical) : undefined;
    default:
      return numeric;
  }
}

export function checkBinary(scope: Scope, node: ast.Binary): Expression {
  // A loop, since generated code has chains that are thousands of operators long.
  const chain = [node];
  let first = node.left;
  for (; first.kind === "binary"; first = first.left) chain.push(first);
  let left = checkValue(scope, first);
  for (let index = chain.length - 1; index >= 0; index--) {
    const { operator, right } = chain[index];
    const isShortCircuit = operator === "&&" || operator === "||";
    const inner = isShortCircuit ? declareLocals(scope, bindingsOf(left, operator === "&&")) : scope;
    left = combine(scope, chain[index], [left, checkValue(inner, right)]);
  }
  return left;
}

function combine(scope: Scope, node: ast.Binary, operands: readonly Expression[]): Expression {
  const { operator, span } = node;
  if (operator === "+" && isConcatenation(operands[0].type, operands[1].type))
    return concatenate(scope, operands[0], operands[1], span);
  const open = openOperation(scope, node, operands, (settled) => combine(scope, node, settled));
  if (open) return open;
  const [first, second] = settleOperands(scope, operator, node.operatorSpan, operands[0], operands[1]);
  const isShortCircuit = operator === "&&" || operator === "||";

  let [left, right] = [first, second];
  const promoted = promotedTypes(operator, first.type, second.type);
  if (promoted) {
    [left, right] = [convert(scope, first, promoted[0]), convert(scope, second, promoted[1])];
  } else if (isShortCircuit && (first.type === ERROR || second.type === ERROR)) {
    // Kept, so that the bindings of the other operand stay in scope.
    return { kind: "binary", operator, left, right, type: BOOLEAN, span };
  } else if (!((operator === "==" || operator === "!=") && areComparableReferences(scope, first.type, second.type))) {
    return reject(scope, node.operatorSpan, operator, [first, second]);
  }
  const type = COMPARISONS.includes(operator) ? BOOLEAN : left.type;
  const constant =
    left.constant === undefined || right.constant === undefined
      ? undefined
      : foldBinary(operator, left.constant, right.constant, left.type);
  return { kind: "binary", operator, left, right, type, span, constant };
}

const areComparableReferences = (scope: Scope, a: JavaType, b: JavaType): boolean =>
  a.kind !== "primitive" &&
  b.kind !== "primitive" &&
  (isCastable(scope.checker.library, a, b) || isCastable(scope.checker.library, b, a));

function concatenate(scope: Scope, left: Expression, right: Expression, span: Span): Expression {
  const constant =
    left.constant === undefined || right.constant === undefined
      ? undefined
      : constantText(left.constant, left.type) + constantText(right.constant, right.type);
  warnOfUnknownText(scope, [left, right]);
  const parts = left.kind === "concat" ? [...left.parts, right] : [left, right];
  return { kind: "concat", parts, type: scope.checker.library.string, span, constant };
}

function checkVariable(scope: Scope, written: ast.Expression): Variable | undefined {
  const node = withoutParentheses(written);
  const isName = node.kind === "identifier" || node.kind === "fieldAccess";
  const target = isName
    ? checkName(scope, node)
    : node.kind === "arrayAccess"
      ? checkArrayAccess(scope, node)
      : checkValue(scope, node);
  if (target.kind === "local" || target.kind === "field" || target.kind === "element")
    return target.constant === undefined ? target : { ...target, constant: undefined };
  if (target.kind !== "erroneous") scope.checker.report(notAVariable(node.span));
  return undefined;
}

export function checkIncrement(scope: Scope, node: ast.Increment): Expression {
  const { operator, position, span } = node;
  const variable = checkVariable(scope, node.target);
  if (!variable) return erroneous(span);
  const target = settleCounter(scope, variable, operator, span);
  if (!isNumeric(primitiveOf(target.type))) return reject(scope, span, operator, [target]);
  return { kind: "increment", operator, position, target, type: target.type, span };
}

/** A constructor may assign its class's own fields before `super(...)` (JLS §8.8.7). */
function isEarlyAssignment(scope: Scope, { operator, target }: ast.Assignment): boolean {
  if (operator || scope.instance !== "early") return false;
  const isOfThis = target.kind === "identifier" || (target.kind === "fieldAccess" && target.target.kind === "this");
  return isOfThis && !!scope.currentClass?.fields.some((field) => field.name === target.name.text);
}

export function checkAssignment(scope: Scope, node: ast.Assignment): Expression {
  const { operator, span } = node;
  const variable = checkVariable(isEarlyAssignment(scope, node) ? { ...scope, instance: "ready" } : scope, node.target);
  if (!variable || !operator) {
    const value = checkAs(scope, node.value, variable?.type ?? ERROR);
    return variable ? { kind: "assign", target: variable, value, type: capture(variable.type), span } : erroneous(span);
  }
  const { library } = scope.checker;
  const [target, value] = settleCompound(scope, operator, node.operatorSpan, variable, checkValue(scope, node.value));
  const { type } = target;
  if (operator === "+" && (isString(type) || isString(value.type)) && isCastable(library, library.string, type)) {
    return { kind: "compound", operator, target, value, operationType: library.string, type, span };
  }
  const promoted = promotedTypes(operator, type, value.type);
  if (!promoted || !isCastable(library, promoted[0], type)) {
    return reject(scope, node.operatorSpan, `${operator}=`, [target, value]);
  }
  return {
    kind: "compound",
    operator,
    target,
    value: convert(scope, value, promoted[1]),
    operationType: promoted[0],
    type,
    span,
  };
}
