/**
 * Turns a switch expression into a statement (JLS §15.28). No jump can leave one, so a function can always hold it.
 * A variable does instead where the switch can run before the rest of its statement.
 *   before:  return switch (coin) { case GOLD -> 20; ... };
 *   after:   switch (coin) { case GOLD -> return 20; ... default -> throw new MatchException(); }
 */
import type * as java from "../../../check/tree.ts";
import { VOID } from "../../../check/types.ts";
import { memoized } from "../../facts/source-set.ts";
import { codePass, type Scope } from "../../pass.ts";
import { assign, block, declare, evaluate, newLocal, read, returning, spliced } from "../../tree/build.ts";
import { nodesIn, on } from "../../tree/outline.ts";
import { isBreakTarget, readsLocal } from "../../tree/queries.ts";
import { asOperation, immediate } from "../../tree/synthetic.ts";
import { codeOf, contains, isExpression, rewrite, rewriteOwnStatements, type Node } from "../../tree/walk.ts";
import { leadingOperand } from "./leading-operands.ts";
import { withMatchFailure } from "./match-failure.ts";
import { asConditional } from "./switch-conditional.ts";

export const lowerSwitchExpressions = codePass(
  "lowerSwitchExpressions",
  { removes: ["switchExpression", "yield"], acts: on("switchExpression") },
  (scope) => {
    /** The switch behind each function that this pass made, for a parent that can do without the function. */
    const sources = new Map<java.Expression, java.SwitchExpression>();
    let labels = 0;

    function freeLabel(): string {
      const label = `result${labels++ || ""}`;
      const isTaken = nodesIn(codeOf(scope.member)!, "labeled").some((s) => s.label === label);
      return isTaken ? freeLabel() : label;
    }

    function assigning(e: java.SwitchExpression, target: java.Variable): java.Statement {
      const label = yieldsFrom(e, isBreakTarget) ? freeLabel() : undefined;
      const body = toStatement(e, scope, (s) =>
        spliced(s, [evaluate(assign(target, s.value)), { kind: "break", label, span: s.span }]),
      );
      return label ? { kind: "labeled", label, body, span: e.span } : body;
    }

    const returningFrom = (e: java.SwitchExpression): java.Statement =>
      toStatement(e, scope, (s) => spliced(s, [returning(s.value)]));

    function hoisting(s: java.Statement): java.Statement | undefined {
      const root = sources.size > 0 ? rootOf(s) : undefined;
      const called = root && leadingOperand(root, (e) => sources.has(e), scope);
      if (!called || isInHeader(s, scope) || (s.kind === "declare" && readsLocal(called, s.symbol))) return undefined;
      const value = read(newLocal("value", called.type), called.span);
      const rest = rewrite(s, { expression: (e, original) => (original === called ? value : e) });
      return spliced(s, [declare(value.symbol, undefined, s.span), assigning(sources.get(called)!, value), rest]);
    }

    return {
      expression(e) {
        if (e.kind === "lambda" && isExpression(e.body) && sources.has(e.body) && e.returnType !== VOID) {
          return { ...e, body: block([returningFrom(sources.get(e.body)!)], e.span) };
        }
        if (e.kind !== "switchExpression") return e;
        scope.explain?.("switch-expression", e.selector);
        const conditional = asConditional(e, scope);
        if (conditional) return conditional;
        const called = immediate(block([returningFrom(e)], e.span), e);
        sources.set(called, e);
        return called;
      },
      statement(s) {
        const switchIn = (e: java.Expression | undefined): java.SwitchExpression | undefined =>
          e && asOperation(e, "immediate") && sources.get(e);
        if (s.kind === "return" && switchIn(s.value)) return spliced(s, [returningFrom(switchIn(s.value)!)]);
        if (s.kind === "declare" && switchIn(s.initializer) && !isInHeader(s, scope)) {
          return spliced(s, [
            { ...s, initializer: undefined },
            assigning(switchIn(s.initializer)!, read(s.symbol, s.span)),
          ]);
        }
        if (s.kind === "expression" && s.expression.kind === "assign" && !isInHeader(s, scope)) {
          const { target, value } = s.expression;
          const isPlain = target.kind === "local" || (target.kind === "field" && target.target?.kind === "this");
          const source = switchIn(value);
          // The variable must keep its old value until every `finally` has run.
          if (isPlain && source && !yieldsFrom(source, ({ kind }) => kind === "try"))
            return spliced(s, [assigning(source, target)]);
        }
        return hoisting(s) ?? s;
      },
    };
  },
);

function rootOf(s: java.Statement): java.Expression | undefined {
  if (s.kind === "expression") return s.expression;
  return s.kind === "declare" ? s.initializer : s.kind === "return" ? s.value : undefined;
}

function toStatement(
  e: java.SwitchExpression,
  scope: Scope,
  lowerYield: (s: java.ValueJump) => java.Statement,
): java.Statement {
  const statement = withMatchFailure({ kind: "switch", selector: e.selector, cases: e.cases, span: e.span }, scope);
  return rewriteOwnStatements<java.Statement>(statement, (s) => (s.kind === "yield" ? lowerYield(s) : s));
}

/** Whether some `yield` stands inside a statement of this sort. */
function yieldsFrom({ cases }: java.SwitchExpression, isSort: (node: Node) => boolean): boolean {
  const holdsYield = (node: Node): boolean => isSort(node) && contains(node, ({ kind }) => kind === "yield");
  return cases.some(({ body }) => body.some((statement) => contains(statement, holdsYield)));
}

/** A `for` header and a resource list cannot hold a switch statement. */
const isInHeader = (s: java.Statement, { member }: Scope): boolean => headerSpansOf(codeOf(member)!).has(s.span);

const headerSpansOf = memoized((code: Node) => {
  const headers = nodesIn(code, "for", "try").flatMap((s) => (s.kind === "for" ? s.initializers : s.resources));
  return new Set(headers.map(({ span }) => span));
});
