/**
 * A `++` or `--` that needs wrapping is hard to read inside an expression, so it becomes a statement of its own.
 *   before:  items[size++] = item;
 *   after:   int size = this.size; this.size++; items[size] = item;
 * It moves ahead only of operands that cannot throw, have no effect and do not read its variable (JLS §15.7).
 * Needs: ranges marked.
 */
import type * as java from "../../../check/tree.ts";
import { memoized } from "../../facts/source-set.ts";
import { codePass, type Scope } from "../../pass.ts";
import { declare, evaluate, newLocal, read, spliced } from "../../tree/build.ts";
import { nodesIn, where } from "../../tree/outline.ts";
import { isReference, isString } from "../../tree/queries.ts";
import { codeOf, rewrite, type Node } from "../../tree/walk.ts";

export const hoistIncrements = codePass(
  "hoistIncrements",
  { needsGone: ["compound"], acts: where(["increment"], (e) => !e.cannotOverflow) },
  (scope) => ({
    statement(s, original) {
      const value = valueOf(s);
      const step = value && leadingStep(value, [], scope);
      if (!step || (s.kind === "expression" && step === value) || headersOf(codeOf(scope.member)!).has(original))
        return s;
      const { target, span, range } = step;
      if (target.kind === "element") return s;
      const replacedBy = (old: java.Expression): java.Statement =>
        rewrite(s, { expression: (e) => (e === step ? { ...old, range } : e) });
      if (step.position === "prefix") return spliced(s, [evaluate(step), replacedBy(target)]);
      if (s.kind === "declare" && step === value) return spliced(s, [replacedBy(target), evaluate(step)]);
      const { name } = target.symbol;
      const oldName = target.kind === "field" ? name : `old${name[0].toUpperCase()}${name.slice(1)}`;
      const old = newLocal(oldName, target.type);
      return spliced(s, [declare(old, target, span), evaluate(step), replacedBy(read(old, span))]);
    },
  }),
);

function valueOf(s: java.Statement): java.Expression | undefined {
  if (s.kind === "expression") return s.expression;
  return s.kind === "declare" ? s.initializer : s.kind === "return" ? s.value : undefined;
}

const headersOf = memoized((code: Node) => new Set<Node>(nodesIn(code, "for").flatMap((loop) => loop.initializers)));

/** The step that the expression begins with, apart from plain reads, which are added to `reads`. */
function leadingStep(e: java.Expression, reads: object[], scope: Scope): java.Increment | undefined {
  if (e.kind === "increment") {
    const { target } = e;
    const canMove = target.kind !== "element" && isPlainRead(target, scope) && !reads.includes(target.symbol);
    return canMove && !e.cannotOverflow ? e : undefined;
  }
  for (const operand of firstOperands(e, scope)) {
    if (!isPlainRead(operand, scope)) return leadingStep(operand, reads, scope);
    if (e.kind === "concat" && isReference(operand.type) && !isString(operand.type)) return undefined;
    if (operand.kind === "local" || operand.kind === "field") reads.push(operand.symbol);
  }
  return undefined;
}

function isPlainRead(e: java.Expression, { owner }: Scope): boolean {
  if (e.constant !== undefined || e.kind === "literal" || e.kind === "local" || e.kind === "this") return true;
  if (e.kind !== "field") return false;
  return e.target ? e.target.kind === "this" : e.symbol.owner === owner.symbol || e.symbol.owner.origin === "jdk";
}

/** The operands that are always evaluated, in order, before the expression does anything of its own. */
function firstOperands(e: java.Expression, { facts, owner }: Scope): readonly java.Expression[] {
  switch (e.kind) {
    case "element":
      return [e.array, e.index];
    case "convert":
      return [e.operand];
    case "concat":
      return e.parts;
    case "binary":
      return e.operator === "&&" || e.operator === "||" ? [e.left] : [e.left, e.right];
    case "assign": {
      const { target, value } = e;
      if (target.kind === "element") return [target.array, target.index, value];
      return target.kind === "field" && target.target ? [target.target, value] : [value];
    }
    case "call":
    case "new": {
      if (e.kind === "call" && e.target) return [e.target, ...e.args];
      const used = e.method.owner;
      return used.origin === "source" && used !== owner.symbol && facts.isLazy(used) ? [] : e.args;
    }
    default:
      return [];
  }
}
