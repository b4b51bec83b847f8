import { impossibleCast, notReifiable } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import { unreachable } from "../../unreachable.ts";
import { standalone } from "../inference/operand.ts";
import type { Operand } from "../inference/operand.ts";
import type { Scope } from "../names/scope.ts";
import { resolveType } from "../names/type-names.ts";
import { presumedInstance } from "../presume/members.ts";
import { isUnknown } from "../presume/symbols.ts";
import { settleCast } from "../presume/values.ts";
import type { Expression } from "../tree.ts";
import { BOOLEAN, erase, ERROR, NULL, PRIMITIVES, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { isCastable, isReifiable } from "../typing/conversions.ts";
import { intersect } from "../typing/hierarchy.ts";
import { showType } from "../typing/show.ts";
import { capture, isSameType } from "../typing/subtyping.ts";
import { checkArrayAccess, checkNewArray } from "./arrays.ts";
import { build } from "./build.ts";
import { callOperand } from "./calls.ts";
import { conditionalOperand } from "./conditionals.ts";
import { convert, erroneous, fail, isInDoubt, requireValue } from "./convert.ts";
import { newOperand } from "./creation.ts";
import { canBeConstant } from "./field-constants.ts";
import { checkThis } from "./instances.ts";
import { lambdaOperand } from "./lambdas.ts";
import { methodReferenceOperand } from "./method-references.ts";
import { checkAssignment, checkBinary, checkIncrement, checkUnary } from "./operators.ts";
import { checkInstanceOf } from "./patterns.ts";
import { withPolymorphicResult } from "./signature-polymorphism.ts";
import { switchOperand } from "./switches.ts";
import { checkName } from "./variables.ts";

/** An expression without a target type. It may be a call of a `void` method. */
export const checkExpression = (scope: Scope, node: ast.Expression): Expression => build(scope, operandOf(scope, node));

export const checkStatementExpression = (scope: Scope, node: ast.Expression): Expression =>
  withPolymorphicResult(checkExpression(scope, node), VOID);

export const checkValue = (scope: Scope, node: ast.Expression): Expression =>
  requireValue(scope, checkExpression(scope, node));

/** An expression in an assignment context. */
export const checkAs = (scope: Scope, node: ast.Expression, target: JavaType): Expression =>
  build(scope, operandOf(scope, node), target);

export const checkCondition = (scope: Scope, node: ast.Expression): Expression => checkAs(scope, node, BOOLEAN);

export const withoutParentheses = (node: ast.Expression): ast.Expression =>
  node.kind === "parenthesized" ? withoutParentheses(node.expression) : node;

export function operandOf(scope: Scope, node: ast.Expression): Operand {
  switch (node.kind) {
    case "parenthesized":
      return operandOf(scope, node.expression);
    case "call":
      return callOperand(scope, node);
    case "new":
      return newOperand(scope, node);
    case "conditional":
      return conditionalOperand(scope, node);
    case "switchExpression":
      return switchOperand(scope, node);
    case "lambda":
      return lambdaOperand(scope, node);
    case "methodReference":
      return methodReferenceOperand(scope, node);
    case "literal":
      return standalone(checkLiteral(scope, node));
    case "identifier":
    case "fieldAccess":
      return standalone(captured(checkName(scope, node)));
    case "this":
      return standalone(presumedInstance(scope, node) ?? checkThis(scope, node));
    case "arrayAccess":
      return standalone(captured(checkArrayAccess(scope, node)));
    case "newArray":
      return standalone(checkNewArray(scope, node));
    case "unary":
      return standalone(checkUnary(scope, node));
    case "increment":
      return standalone(checkIncrement(scope, node));
    case "binary":
      return standalone(checkBinary(scope, node));
    case "assign":
      return standalone(checkAssignment(scope, node));
    case "cast":
      return standalone(checkCast(scope, node));
    case "instanceof":
      return standalone(checkInstanceOf(scope, node));
    case "classLiteral":
      return standalone(checkClassLiteral(scope, node));
    default:
      return unreachable(node);
  }
}

/** A variable that is read has the capture of its type (JLS §6.5.6.1). */
export function captured(value: Expression): Expression {
  if (value.kind !== "local" && value.kind !== "field" && value.kind !== "element") return value;
  const type = capture(value.type);
  return type === value.type ? value : { ...value, type };
}

function checkLiteral(scope: Scope, node: ast.Literal): Expression {
  const { span, text } = node;
  if (node.type === "null") return { kind: "literal", type: NULL, span };
  const type = node.type === "string" ? scope.checker.library.string : PRIMITIVES[node.type];
  return { kind: "literal", type, span, text, constant: node.value };
}

function checkCast(scope: Scope, node: ast.Cast): Expression {
  const { span } = node;
  const parts = [node.type, ...node.additionalBounds].map((each) => resolveType(scope, each));
  const type = parts.includes(ERROR) ? ERROR : intersect(parts);
  const inner = operandOf(scope, node.operand);
  if (inner.kind === "function") {
    const lambda = build(scope, inner, type);
    return isSameType(lambda.type, type) ? lambda : { kind: "cast", operand: lambda, type: capture(type), span };
  }
  const value = withPolymorphicResult(requireValue(scope, build(scope, inner)), erase(type));
  const operand = settleCast(scope, value, type, span);
  if (type === ERROR) return erroneous(span);
  if (!isCastable(scope.checker.library, operand.type, type) && !isInDoubt(operand.type) && !isInDoubt(type)) {
    return fail(scope, span, impossibleCast(span, showType(operand.type), showType(type)));
  }
  const converted = isUnknown(operand.type) ? operand : convert(scope, operand, type);
  const isComplete =
    type.kind === "primitive" || (operand.type.kind === "primitive" && isSameType(converted.type, type));
  if (isComplete && operand.type !== ERROR) return converted;
  const constant = canBeConstant(type) ? converted.constant : undefined;
  return { kind: "cast", operand: converted, type: capture(type), span, constant };
}

function checkClassLiteral(scope: Scope, { type: node, span }: ast.ClassLiteral): Expression {
  const { library } = scope.checker;
  const written = resolveType(scope, node);
  if (written === ERROR) return erroneous(span);
  const of = written.kind === "class" || isReifiable(written) ? erase(written) : undefined;
  if (!of) return fail(scope, span, notReifiable(node.span, showType(written)));
  const argument = of === VOID ? library.type("java.lang.Void") : library.boxedIfPrimitive(of);
  return { kind: "classLiteral", of, type: library.type("java.lang.Class", argument), span };
}
