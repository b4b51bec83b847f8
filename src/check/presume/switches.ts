/** Switches whose selector has an unknown type or an unknown class. */
import { unknownSelector } from "../../diagnostics/unknown.ts";
import type * as ast from "../../syntax/ast.ts";
import { checkValue } from "../attribute/expressions.ts";
import { findVariable } from "../attribute/variables.ts";
import type { Scope } from "../names/scope.ts";
import type { Expression } from "../tree.ts";
import type { JavaType } from "../types.ts";
import { isUnknown, presumedField, presumedMethod, UNKNOWN } from "./symbols.ts";
import { settle } from "./values.ts";

const NAME = "name";

/** The labels tell the type. Where they are constants of an enum that has no name here, they are matched by theirs. */
export function settleSelector(scope: Scope, selector: Expression, { cases }: ast.Switch): Expression {
  if (!isUnknown(selector.type)) return selector;
  const labels = cases.flatMap((each) => each.labels).flatMap((label) => ("value" in label ? label.value : []));
  const isUnknownName = (label: ast.Expression): boolean =>
    label.kind === "identifier" && !findVariable(scope, label.name);
  const { span } = selector;
  if (labels.length > 0 && labels.every(isUnknownName)) {
    scope.checker.report(unknownSelector(span));
    const type = scope.checker.library.string;
    const method = presumedMethod(UNKNOWN.symbol, NAME, false, [], type);
    return {
      kind: "call",
      target: selector,
      method,
      typeArguments: [],
      parameterTypes: [],
      args: [],
      type,
      span,
      nameSpan: span,
    };
  }
  const [types] = scope.checker.speculate(() => labels.map((label) => checkValue(scope, label).type));
  const type = types.find((each) => each.kind !== "null" && !isUnknown(each));
  return type ? settle(scope, selector, type) : selector;
}

/** A label that names a constant of an unknown enum. */
export function presumedLabel(selector: Expression, node: ast.Expression): Expression | undefined {
  if (node.kind !== "identifier") return undefined;
  const { text, span } = node.name;
  const type: JavaType = selector.type;
  if (selector.kind === "call" && selector.method.owner === UNKNOWN.symbol && selector.nameSpan === selector.span)
    return { kind: "literal", constant: text, type, span };
  if (type.kind !== "class" || !type.symbol.isPresumed || isUnknown(type)) return undefined;
  return {
    kind: "field",
    symbol: { ...presumedField(type.symbol, text, true), type, isEnumConstant: true },
    type,
    span,
  };
}
