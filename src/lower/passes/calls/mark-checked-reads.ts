/**
 * Notes the reads of a local that cannot give null, whatever any caller does. Inferred null types cannot serve, since
 * they trust callers. Only locals that are never assigned count, so a fact holds in all the code that its test or
 * dereference dominates.
 *   if (name == null) return;  name.equals("x")        `name` is not null
 */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { memberPass } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { isNeverNull, isNullLiteral, isStatic, isString } from "../../tree/queries.ts";
import { mapChildren, mapCode, visit, type Node } from "../../tree/walk.ts";

declare module "../../../check/tree.ts" {
  interface LocalAccess {
    readonly isChecked?: boolean;
  }
}

/** Final classes whose methods never return a null string. */
const TEXT_MAKERS = /^java\.lang\.(String|StringBuilder|StringBuffer|Integer|Long|Double)$/;

export function isSurelyNonNull(e: java.Expression): boolean {
  if (e.kind === "local" && e.isChecked) return true;
  if (e.kind === "conditional") return isSurelyNonNull(e.whenTrue) && isSurelyNonNull(e.whenFalse);
  if (e.kind === "call") return TEXT_MAKERS.test(e.method.owner.binaryName) && isString(e.method.returnType);
  return isNeverNull(e);
}

export const isStringCall = (e: Node, name: string): e is java.Call & { readonly target: java.Expression } =>
  e.kind === "call" && e.method.name === name && !isStatic(e.method) && isString(e.target!.type);

type Known = readonly LocalSymbol[];

export const markCheckedReads = memberPass("markCheckedReads", { acts: on("local") }, (member, scope) => {
  const known = new Set<LocalSymbol>();

  /** Gives those that were not known yet. */
  const learn = (locals: Known): Known => locals.filter((local) => !known.has(local) && known.add(local));

  function under(condition: java.Expression | undefined, outcome: boolean, node: Node): Node {
    const learnt = condition ? learn(impliedBy(condition, outcome)) : [];
    const marked = step(node);
    for (const local of learnt) known.delete(local);
    return marked;
  }

  function inOrder(block: java.Block): java.Block {
    const learnt: LocalSymbol[] = [];
    const last = block.statements.at(-1);
    const marked = mapChildren(block, (statement) => {
      const done = step(statement);
      if (statement !== last) learnt.push(...learn(knownAfter(done)));
      return done;
    });
    for (const local of learnt) known.delete(local);
    return marked;
  }

  function step(node: Node): Node {
    switch (node.kind) {
      case "local":
        return known.has(node.symbol) && !scope.isReassigned(node.symbol) ? { ...node, isChecked: true } : node;
      case "block":
        return inOrder(node);
      case "if":
      case "conditional":
        return mapChildren(node, (child) =>
          child === node.condition ? step(child) : under(node.condition, child === node.whenTrue, child),
        );
      case "binary":
        if (node.operator !== "&&" && node.operator !== "||") return mapChildren(node, step);
        return mapChildren(node, (child) =>
          child === node.left ? step(child) : under(node.left, node.operator === "&&", child),
        );
      case "while":
      case "for":
        return mapChildren(node, (child) => (child === node.body ? under(node.condition, true, child) : step(child)));
      default:
        return mapChildren(node, step);
    }
  }

  return mapCode(member, step);
});

const localsIn = (e: java.Expression | undefined): Known => (e?.kind === "local" ? [e.symbol] : []);

/** The locals that cannot be null once the expression has a value. */
function dereferencedBy(e: java.Expression | undefined): Known {
  const found: LocalSymbol[] = [];
  const enter = (node: Node): boolean => {
    if (node.kind === "call" || node.kind === "field") {
      if (!isStatic(node.kind === "call" ? node.method : node.symbol)) found.push(...localsIn(node.target));
    }
    if (node.kind === "call" && node.method.name === "requireNonNull") {
      if (node.method.owner.binaryName === "java.util.Objects") found.push(...localsIn(node.args[0]));
    }
    const isShortCircuit = node.kind === "binary" && (node.operator === "&&" || node.operator === "||");
    const always = node.kind === "conditional" ? node.condition : isShortCircuit ? node.left : undefined;
    if (always) visit(always, enter);
    return !always && node.kind !== "lambda" && node.kind !== "synthetic" && node.kind !== "switchExpression";
  };
  if (e) visit(e, enter);
  return found;
}

function impliedBy(test: java.Expression, outcome: boolean): Known {
  if (test.kind === "unary" && test.operator === "!") return impliedBy(test.operand, !outcome);
  if (test.kind === "instanceof" && outcome) return localsIn(test.operand);
  if (test.kind === "binary") {
    const { operator, left, right } = test;
    if (operator === (outcome ? "&&" : "||")) return [...impliedBy(left, outcome), ...impliedBy(right, outcome)];
    if (operator === (outcome ? "!=" : "==") && isNullLiteral(right)) return localsIn(left);
  }
  return dereferencedBy(test);
}

function knownAfter(node: Node): Known {
  switch (node.kind) {
    case "declare":
      return node.initializer && isSurelyNonNull(node.initializer)
        ? [node.symbol, ...dereferencedBy(node.initializer)]
        : dereferencedBy(node.initializer);
    case "expression":
      return dereferencedBy(node.expression);
    case "if":
      return endsInJump(node.whenTrue) ? impliedBy(node.condition, false) : dereferencedBy(node.condition);
    case "while":
    case "for":
      return dereferencedBy(node.condition);
    default:
      return [];
  }
}

function endsInJump(s: java.Statement | undefined): boolean {
  if (s?.kind === "block") return endsInJump(s.statements.at(-1));
  return s?.kind === "return" || s?.kind === "throw" || s?.kind === "break" || s?.kind === "continue";
}
