/** Switch statements and expressions (JLS §14.11, §15.28). */
import { unknownMember } from "../../diagnostics/java-names.ts";
import { duplicateCase, missingValue, notConstant, wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Operand } from "../inference/operand.ts";
import { standalone } from "../inference/operand.ts";
import { declareLocals, withNames } from "../names/scope.ts";
import type { PendingResult, Scope } from "../names/scope.ts";
import { presumedLabel, settleSelector } from "../presume/switches.ts";
import { isUnknown } from "../presume/symbols.ts";
import type { CaseLabel, Expression, Switch, SwitchCase } from "../tree.ts";
import { BOOLEAN, ERROR, INT, NULL } from "../types.ts";
import type { JavaType } from "../types.ts";
import { named } from "../typing/by-name.ts";
import { classParts } from "../typing/hierarchy.ts";
import { primitiveOf } from "../typing/library.ts";
import { showType } from "../typing/show.ts";
import { isSubtype } from "../typing/subtyping.ts";
import { assign, erroneous, fail, mismatch } from "./convert.ts";
import { checkCondition, checkValue } from "./expressions.ts";
import { canBeConstant } from "./field-constants.ts";
import { bindingsOf, checkPattern, patternBindings } from "./patterns.ts";
import { checkStatements } from "./statements.ts";
import { staticFieldAccess } from "./variables.ts";

export function switchOperand(scope: Scope, node: ast.SwitchExpression): Operand {
  const { span } = node;
  const yields: PendingResult[] = [];
  const checked = checkSwitch(scope, { ...scope, yields, returns: undefined, jumps: undefined }, node);
  if (yields.length === 0) return standalone(fail(scope, span, missingValue(span, "a value")));
  return {
    kind: "choice",
    span,
    results: yields.flatMap(({ operand }) => operand ?? []),
    build(type, results) {
      yields.forEach(({ statement }, index) => (statement.value = results[index]));
      return { kind: "switchExpression", ...checked, type, span };
    },
  };
}

/** `inside` says where the jumps in the cases may go. */
export function checkSwitch(scope: Scope, inside: Scope, node: ast.Switch): Switch {
  const selector = settleSelector(scope, checkValue(scope, node.selector), node);
  const isAllowed = selector.type.kind !== "primitive" || (selector.type !== BOOLEAN && isSubtype(selector.type, INT));
  if (!isAllowed) scope.checker.report(wrongKindOfType(selector.span, "an int or an object", showType(selector.type)));
  const type = isAllowed ? selector.type : ERROR;
  const seen = new Set<unknown>();
  const cases = node.cases.map(({ span, trivia, isArrow, ...each }): SwitchCase => {
    const labels = each.labels.map((label) => {
      const presumed = "value" in label ? presumedLabel(selector, label.value) : undefined;
      const checked: CaseLabel = presumed ? { kind: "constant", value: presumed } : checkLabel(inside, label, type);
      const key = labelKey(checked);
      if (seen.has(key)) scope.checker.report(duplicateCase(label.span));
      seen.add(key);
      return checked;
    });
    const matched = declareLocals(
      inside,
      labels.flatMap((label) => (label.kind === "pattern" ? patternBindings(label.pattern) : [])),
    );
    const guard = each.guard && checkCondition(matched, each.guard);
    const body = checkStatements(
      guard ? declareLocals(matched, bindingsOf(guard, true)) : matched,
      each.body,
    ).statements;
    // A variable declared in one group of statements is in scope in those that follow.
    inside = withNames(
      inside,
      body.flatMap((statement) => (statement.kind === "declare" ? statement.symbol : [])),
    );
    return { labels, guard, isArrow, body, span, trivia };
  });
  return { selector, cases: withClosingComments(cases, node) };
}

/** The comments before the closing brace follow the last case. */
function withClosingComments(cases: readonly SwitchCase[], { closingComments }: ast.Switch): readonly SwitchCase[] {
  const last = cases.at(-1);
  if (!last || !closingComments?.length) return cases;
  const trailing = [...(last.trivia?.trailing ?? []), ...closingComments];
  return [
    ...cases.slice(0, -1),
    { ...last, trivia: { blankLineBefore: false, leading: [], ...last.trivia, trailing } },
  ];
}

/** Equal for labels that a switch cannot have both of. */
function labelKey(label: CaseLabel): unknown {
  if (label.kind !== "constant") return label.kind === "default" ? undefined : label;
  const { value } = label;
  return value.type === NULL ? null : (value.constant ?? (value.kind === "field" ? value.symbol : label));
}

function checkLabel(scope: Scope, label: ast.CaseLabel, selector: JavaType): CaseLabel {
  if (label.kind === "default") return { kind: "default" };
  if (label.kind === "pattern") return { kind: "pattern", pattern: checkPattern(scope, label.pattern, selector) };
  return { kind: "constant", value: checkConstantLabel(scope, label.value, selector) };
}

function checkConstantLabel(scope: Scope, node: ast.Expression, selector: JavaType): Expression {
  const { span } = node;
  if (node.kind === "identifier") {
    if (selector === ERROR) return erroneous(span);
    const owner = classParts(selector).find(({ symbol }) => symbol.form === "enum")?.symbol;
    if (owner) {
      const symbol = named(owner.fields, node.name.text).find((field) => field.isEnumConstant);
      if (symbol) return staticFieldAccess(symbol, span);
      const constants = owner.fields.filter((field) => field.isEnumConstant);
      return fail(
        scope,
        span,
        unknownMember(
          span,
          owner.name,
          "constant",
          node.name.text,
          constants.map(({ name }) => name),
        ),
      );
    }
  }
  const value = checkValue(scope, node);
  if (value.type === ERROR || selector === ERROR) return value;
  if (value.type === NULL || isUnknown(value.type) || (value.kind === "field" && value.symbol.isEnumConstant))
    return assign(scope, value, selector);
  if (value.constant === undefined) return fail(scope, span, notConstant(span));
  const primitive = primitiveOf(selector);
  const takesConstants = primitive ? isSubtype(primitive, INT) : classParts(selector).some(canBeConstant);
  if (!takesConstants) return mismatch(scope, value, selector);
  return assign(scope, value, primitive ?? scope.checker.library.string).type === ERROR ? erroneous(span) : value;
}
