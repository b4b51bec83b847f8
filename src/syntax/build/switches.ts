import type { CaseLabel, Statement, Switch, SwitchCase } from "../ast.ts";
import { all, chosen, type Cst, one, optional } from "../grammar/cst.ts";
import type { Context } from "./context.ts";
import { conditional, expression, expressionIn, optionalExpressionIn } from "./expressions.ts";
import { block, expressionStatement, statementsIn, unplacedStatement } from "./statements.ts";
import { topLevelPattern } from "./variables.ts";

type SwitchUse = "statement" | "expression";

export function switchParts(context: Context, node: Cst, use: SwitchUse): Switch {
  const selector = expressionIn(context, node);
  const body = one(node, "switchBlock");
  const cases = [...all(body, "switchRule"), ...all(body, "switchBlockStatementGroup")].map((child) =>
    context.placed(child, () => switchCase(context, child, use)),
  );
  return { selector, cases, closingComments: context.comments.before(body.last) };
}

function switchCase(context: Context, node: Cst, use: SwitchUse): SwitchCase {
  const label = one(node, "switchLabel");
  const isArrow = node.name === "switchRule";
  return {
    labels: labels(context, label),
    guard: optionalExpressionIn(context, optional(label, "guard")),
    isArrow,
    body: isArrow ? [arrowBody(context, node, use)] : statementsIn(context, node),
    span: context.span(node),
  };
}

function labels(context: Context, node: Cst): CaseLabel[] {
  return [
    ...all(node, "Null").map((token): CaseLabel => {
      const span = context.span(token);
      return { kind: "constant", value: { kind: "literal", type: "null", value: null, span }, span };
    }),
    ...all(node, "caseConstant").map((child): CaseLabel => ({
      kind: "constant",
      value: conditional(context, chosen(child)),
      span: context.span(child),
    })),
    ...all(node, "casePattern").map((child): CaseLabel => ({
      kind: "pattern",
      pattern: topLevelPattern(context, chosen(child)),
      span: context.span(child),
    })),
    ...all(node, "Default").map((token): CaseLabel => ({ kind: "default", span: context.span(token) })),
  ];
}

function arrowBody(context: Context, rule: Cst, use: SwitchUse): Statement {
  const value = optional(rule, "expression");
  if (value === undefined) {
    const thrown = optional(rule, "throwStatement");
    return thrown ? unplacedStatement(context, thrown) : block(context, one(rule, "block"));
  }
  const span = context.span(value, rule);
  return use === "expression"
    ? { kind: "yield", value: expression(context, value), span }
    : expressionStatement(context, value, span);
}
