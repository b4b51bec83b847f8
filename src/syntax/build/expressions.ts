/** Operators, with the precedence that java-parser's flat lists lack (JLS §15.14 to §15.27). */
import { notAVariable } from "../../diagnostics/syntax.ts";
import type { ArithmeticOperator, BinaryOperator, Expression, Increment, Lambda, Unary } from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, inOrder, one, optional, type TokenRange } from "../grammar/cst.ts";
import { ASSIGNMENT_OPERATORS } from "../grammar/decisions.ts";
import type { Span } from "../source.ts";
import { type Context, joinSpans } from "./context.ts";
import { primary } from "./primaries.ts";
import { block } from "./statements.ts";
import { type } from "./types.ts";
import { lambdaParameters, topLevelPattern } from "./variables.ts";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< <= > >= instanceof", "<< >> >>>", "+ -", "* / %"];
const PRECEDENCE = new Map(LEVELS.flatMap((level, rank) => level.split(" ").map((operator) => [operator, rank])));

export function expression(context: Context, node: Cst): Expression {
  const plain = optional(node, "conditionalExpression");
  return plain === undefined ? lambda(context, chosen(node)) : conditional(context, plain);
}

/** Reads the `expression` child of `owner`. */
export function expressionIn(context: Context, owner: Cst): Expression {
  return expression(context, one(owner, "expression"));
}

export function optionalExpressionIn(context: Context, owner: Cst | undefined): Expression | undefined {
  const node = optional(owner, "expression");
  return node && expression(context, node);
}

export function argumentsIn(context: Context, owner: Cst): Expression[] {
  return all(optional(owner, "argumentList"), "expression").map((argument) => expression(context, argument));
}

export function lambda(context: Context, node: Cst): Lambda {
  const parameters = lambdaParameters(context, one(node, "lambdaParameters"));
  const written = chosen(one(node, "lambdaBody"));
  const body = written.name === "block" ? block(context, written) : expression(context, written);
  return { kind: "lambda", parameters, body, span: context.span(node) };
}

export function conditional(context: Context, node: Cst): Expression {
  const condition = binary(context, one(node, "binaryExpression"));
  const branches = all(node, "expression");
  if (branches.length === 0) return condition;
  const whenTrue = expression(context, branches[0]);
  const whenFalse = expression(context, branches[1]);
  // `a ? b : c = d` assigns to the conditional, though the grammar lets the last branch take the assignment.
  if (whenFalse.kind === "assign") fail(notAVariable(joinSpans(condition.span, whenFalse.target.span), "="));
  return { kind: "conditional", condition, whenTrue, whenFalse, span: context.span(node) };
}

interface PendingOperator {
  readonly left: Expression;
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly rank: number;
}

function binary(context: Context, node: Cst): Expression {
  const head = one(node, "unaryExpression");
  let operand = unary(context, head);
  if (head.last === node.last) return operand;

  const pending: PendingOperator[] = [];
  const reduceTo = (rank: number): void => {
    for (let top = pending.at(-1); top !== undefined && top.rank >= rank; top = pending.at(-1)) {
      const { left, operator, operatorSpan } = top;
      operand = {
        kind: "binary",
        operator,
        operatorSpan,
        left,
        right: operand,
        span: joinSpans(left.span, operand.span),
      };
      pending.pop();
    }
  };
  const parts = inOrder(node);
  for (let index = 1; index < parts.length; index += 2) {
    const { first, last } = parts[index];
    const operator = context.text(first).repeat(last - first + 1);
    const operatorSpan = context.span(parts[index]);
    const right = parts[index + 1];
    const rank = PRECEDENCE.get(operator) ?? 0;
    reduceTo(rank);
    const span = joinSpans(operand.span, context.span(right));
    if (operator === "instanceof") {
      const test = right.name === "pattern" ? topLevelPattern(context, right) : type(context, right);
      operand = { kind: "instanceof", operand, test, span };
    } else if (ASSIGNMENT_OPERATORS.has(operator)) {
      const target = variable(operand, operator);
      const arithmetic = operator === "=" ? undefined : (operator.slice(0, -1) as ArithmeticOperator);
      operand = { kind: "assign", operator: arithmetic, operatorSpan, target, value: expression(context, right), span };
    } else {
      pending.push({ left: operand, operator: operator as BinaryOperator, operatorSpan, rank });
      operand = unary(context, right);
    }
  }
  reduceTo(0);
  return operand;
}

function variable(target: Expression, operator: string): Expression {
  let inner = target;
  while (inner.kind === "parenthesized") inner = inner.expression;
  const isVariable = inner.kind === "identifier" || inner.kind === "fieldAccess" || inner.kind === "arrayAccess";
  return isVariable ? target : fail(notAVariable(target.span, operator));
}

export function unary(context: Context, node: Cst): Expression {
  const core = one(node, "primary");
  const isNegated = core.first > node.first && context.text(core.first - 1) === "-";
  let operand = primary(context, core, isNegated);
  if (core.first === node.first && core.last === node.last) return operand;

  const increment = (token: TokenRange, position: Increment["position"], span: Span): Increment => {
    const operator = context.text(token.first) as Increment["operator"];
    return { kind: "increment", operator, position, target: variable(operand, operator), span };
  };
  for (const suffix of all(node, "UnarySuffixOperator")) {
    operand = increment(suffix, "postfix", context.span(core, suffix));
  }
  for (const prefix of all(node, "UnaryPrefixOperator").toReversed()) {
    const operator = context.text(prefix.first);
    const span = context.span(prefix, node);
    operand =
      operator === "++" || operator === "--"
        ? increment(prefix, "prefix", span)
        : { kind: "unary", operator: operator as Unary["operator"], operand, span };
  }
  return operand;
}
