/**
 * Java and TypeScript disagree on what is assigned (JLS §16) and reachable (§14.22). Java reasons through named
 * constants, the branches of an expression and `finally`; TypeScript stops narrowing in what `if (false)` rules out.
 *   before:  int mode; if (DEBUG) mode = 1;          if (true) return;
 *   after:   let mode!: int; if (DEBUG) mode = 1;    if (true as boolean) return;
 * Needs: switch expressions lowered.
 */
import { canCompleteNormally } from "../../../check/completion.ts";
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, VOID, type JavaType } from "../../../check/types.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { construct, jdkMethod, literal, throwing } from "../../tree/build.ts";
import { rewriteAround, where } from "../../tree/outline.ts";
import { assignedLocals, isLoop } from "../../tree/queries.ts";
import { asOperation, assertType } from "../../tree/synthetic.ts";
import { contains, isExpression, mapCode, visit, type Node } from "../../tree/walk.ts";

export const alignFlow = memberPass("alignFlow", { needsGone: ["switchExpression"] }, (member, scope) => {
  const aligned = mapCode(member, (code) => {
    let isUnproved: ((symbol: LocalSymbol) => boolean) | undefined;
    return rewriteAround(code, FLOW, {
      statement(s) {
        if (s.kind === "declare" && !s.initializer && (isUnproved ??= findUnproved(code))(s.symbol))
          return { ...s, isDefinite: true };
        // TypeScript takes only the literal for a loop that never ends.
        if (isEndless(s)) return { ...s, condition: literal(true, BOOLEAN, s.span) } as java.Statement;
        const condition = s.kind === "if" || (isLoop(s) && s.kind !== "forEach") ? s.condition : undefined;
        if (!condition || !hasLiteral(condition) || (s.kind === "do" && condition.kind === "literal")) return s;
        return { ...s, condition: withoutLiterals(condition) } as java.Statement;
      },
      expression(e) {
        if (e.constant !== undefined) return e;
        if (e.kind === "conditional" && hasLiteral(e.condition))
          return { ...e, condition: withoutLiterals(e.condition) };
        if (e.kind === "binary" && logicalOperands(e).length > 0 && hasLiteral(e.left))
          return { ...e, left: withoutLiterals(e.left) };
        return e.kind === "lambda" && !isExpression(e.body) ? { ...e, body: closed(e.body, e.returnType, scope) } : e;
      },
    });
  });
  return aligned.kind === "methodDeclaration" && aligned.body && aligned.symbol.name !== "<init>"
    ? { ...aligned, body: closed(aligned.body, aligned.symbol.returnType, scope) }
    : aligned;
});

const FLOW = where(["declare", "if", "while", "do", "for", "conditional", "binary", "try"], (node) => {
  if (node.kind === "declare") return !node.initializer;
  if (node.kind === "try") return node.finalizer !== undefined;
  const test = node.kind === "binary" ? logicalOperands(node).at(0) : node.condition;
  return test !== undefined && (test.constant !== undefined || hasLiteral(test));
});

const isEndless = (node: Node): boolean => isLoop(node) && node.kind !== "forEach" && node.condition?.constant === true;

function logicalOperands(node: Node): java.Expression[] {
  if (node.kind === "unary") return node.operator === "!" ? [node.operand] : [];
  // `&` and `|` may be written `&&` and `||`.
  return node.kind === "binary" && node.type === BOOLEAN && /^[&|]/.test(node.operator) ? [node.left, node.right] : [];
}

const hasLiteral = (e: java.Expression): boolean => e.kind === "literal" || logicalOperands(e).some(hasLiteral);

function withoutLiterals(e: java.Expression): java.Expression {
  if (!hasLiteral(e)) return e;
  if (e.kind === "unary") return { ...e, operand: withoutLiterals(e.operand) };
  if (e.kind === "binary") return { ...e, left: withoutLiterals(e.left), right: withoutLiterals(e.right) };
  return assertType(e, BOOLEAN);
}

function findUnproved(code: Node): (symbol: LocalSymbol) => boolean {
  if (contains(code, (node) => testsConstant(node) || cancelsBreak(node))) return () => true;
  const unproved = new Set<LocalSymbol>();
  visit(code, (node) => {
    const isOpaque = node.kind === "conditional" || asOperation(node, "immediate");
    const part = isOpaque ? node : node.kind === "try" ? node.finalizer : undefined;
    if (part) for (const symbol of assignedLocals(part)) unproved.add(symbol);
  });
  return (symbol) => unproved.has(symbol);
}

function testsConstant(node: Node): boolean {
  const conditions = "condition" in node && !isEndless(node) ? [node.condition] : logicalOperands(node);
  return conditions.some((condition) => condition?.constant !== undefined);
}

/** TypeScript believes that such a `break` still reaches its target. */
const cancelsBreak = (node: Node): boolean =>
  node.kind === "try" &&
  node.finalizer !== undefined &&
  !canCompleteNormally(node.finalizer) &&
  contains(node, ({ kind }) => kind === "break" || kind === "continue");

function closed(body: java.Block, result: JavaType, { types }: Scope): java.Block {
  const last = body.statements.at(-1);
  if (result === VOID || !last || last.kind === "return" || !contains(last, cancelsBreak)) return body;
  const unreachable = construct(jdkMethod(types.classNamed("java.lang.AssertionError"), "<init>"), [], last.span);
  return { ...body, statements: [...body.statements, throwing(unreachable)] };
}
