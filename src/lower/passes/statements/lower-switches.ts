/**
 * Makes a JavaScript `switch` act as Java's does (JLS §14.11): null throws, a box is unboxed, an arrow case before
 * the last ends with `break`, and a variable declared in one case can be assigned in a later one.
 * Needs: patterns lowered.
 */
import { canCompleteNormally } from "../../../check/completion.ts";
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { statementPass, type Scope } from "../../pass.ts";
import { assign, convertTo, evaluate, read, spliced } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isNeverNull, isReference, readsLocal } from "../../tree/queries.ts";
import { checkNonNull } from "../../tree/synthetic.ts";
import { withoutLastBreak } from "./chain-cases.ts";
import { handlesNull } from "./lower-patterns.ts";

export const lowerSwitches = statementPass(
  "lowerSwitches",
  { needsGone: ["switchExpression"], acts: on("switch") },
  (s, scope) => {
    if (s.kind !== "switch") return s;
    if (s.selector.type.kind === "class" && s.selector.type.symbol.form === "enum")
      scope.explain?.("enum-switch", s.selector);
    const shared: java.Statement[] = [];
    const cases = s.cases.map((clause, i) => {
      const isReadLater = (symbol: LocalSymbol): boolean =>
        s.cases.slice(i + 1).some(({ body }) => body.some((other) => readsLocal(other, symbol)));
      const body = endedBody(clause, i === s.cases.length - 1).flatMap((statement): java.Statement[] => {
        if (statement.kind !== "declare" || !isReadLater(statement.symbol)) return [statement];
        const { symbol, initializer, span, trivia } = statement;
        shared.push({ ...statement, initializer: undefined, trivia: initializer ? undefined : trivia });
        return initializer ? [{ ...evaluate(assign(read(symbol, span), initializer)), trivia }] : [];
      });
      return { ...clause, isArrow: false, body, labels: clause.labels.map(unboxedLabel) };
    });
    return spliced(s, [...shared, { ...s, selector: checkedSelector(s, scope), cases }]);
  },
);

function unboxedLabel(label: java.CaseLabel): java.CaseLabel {
  if (label.kind !== "constant" || label.value.kind !== "convert" || label.value.conversion !== "box") return label;
  return { ...label, value: label.value.operand };
}

function endedBody({ body, span, isArrow }: java.SwitchCase, isLast: boolean): readonly java.Statement[] {
  if (!isArrow) return body;
  if (isLast) return body.map((s, i) => (i === body.length - 1 ? withoutLastBreak(s) : s));
  if (!body.every(canCompleteNormally)) return body;
  const end: java.Statement = { kind: "break", span };
  const [only] = body;
  return body.length === 1 && only.kind === "block"
    ? [{ ...only, statements: [...only.statements, end] }]
    : [...body, end];
}

function checkedSelector(s: java.SwitchStatement, { types }: Scope): java.Expression {
  const { selector } = s;
  if (!isReference(selector.type)) return selector;
  const inner = types.unboxed(selector.type);
  if (inner) return convertTo(selector, inner, types);
  return handlesNull(s) || isNeverNull(selector) ? selector : checkNonNull(selector);
}
