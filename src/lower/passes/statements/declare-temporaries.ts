/**
 * Declares the variables that expressions assign (pattern bindings, values that are needed twice) just before the
 * statement that does so. A lambda or a field initializer gets a body to hold them.
 */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { VOID } from "../../../check/types.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { block, declare, evaluate, newLocal, prepend, read, returning, spliced } from "../../tree/build.ts";
import { holds, where } from "../../tree/outline.ts";
import { isLoop, readsLocal } from "../../tree/queries.ts";
import { immediate, isImmediateArrow } from "../../tree/synthetic.ts";
import { contains, isExpression, mapChildren, mapCode, rewrite, type Node } from "../../tree/walk.ts";

export const declareTemporaries = memberPass("declareTemporaries", {}, (member, scope) => {
  const assignsOne = where(["assign"], ({ target }) => target.kind === "local" && scope.temporaries.has(target.symbol));
  return mapCode(member, (code) => (holds(code, assignsOne) ? declareIn(code, scope) : code));
});

function declareIn(code: Node, { temporaries }: Scope): Node {
  let pending = new Set<LocalSymbol>();
  const declared = new Set<LocalSymbol>();

  /** Lowers a node, and gives the declarations that must precede it. */
  function collect<N extends Node>(node: N): [N, java.Statement[]] {
    const outer = pending;
    pending = new Set();
    const lowered = lower(node) as N;
    const declarations = [...pending].map((symbol) => ({
      ...declare(symbol, undefined, node.span),
      isDefinite: true,
    }));
    pending = outer;
    return [lowered, declarations];
  }

  function lowerListed(statement: java.Statement): java.Statement {
    const [lowered, declarations] = collect(statement);
    return declarations.length > 0 ? spliced(statement, [...declarations, lowered]) : lowered;
  }

  function lower(node: Node): Node {
    if (node.kind === "assign" && node.target.kind === "local" && temporaries.has(node.target.symbol)) {
      if (!declared.has(node.target.symbol)) pending.add(node.target.symbol);
      declared.add(node.target.symbol);
    }
    if (node.kind === "block") return mapChildren(node, (child) => lowerListed(child as java.Statement));
    if (isLoop(node)) return lowerLoop(node);
    if (node.kind !== "lambda" || !isExpression(node.body)) return mapChildren(node, lower);
    const [body, declarations] = collect(node.body);
    const result = node.returnType === VOID ? evaluate(body) : returning(body);
    return { ...node, body: declarations.length > 0 ? block([...declarations, result], node.span) : body };
  }

  /** Each turn of a loop has variables of its own, which a lambda can tell. */
  function lowerLoop(loop: java.While | java.For | java.ForEach): Node {
    const before = new Set(pending);
    const lowered = mapChildren(loop, (child) => (child === loop.body ? lowerListed(loop.body) : lower(child)));
    const shared = [...pending].filter((symbol) => !before.has(symbol));
    if (shared.length === 0 || lowered.kind === "forEach") return lowered;
    const inHeader = (node: Node): Node =>
      isClosure(node) && shared.some((symbol) => readsLocal(node, symbol))
        ? immediate(withCopies(block([returning(node)], node.span), shared) as java.Block, node)
        : mapChildren(node, inHeader);
    return mapChildren(lowered, (child) => {
      if (child === lowered.body) return withCopies(lowered.body, shared);
      return isExpression(child) ? inHeader(child) : child;
    });
  }

  const [lowered, declarations] = collect(code);
  return isExpression(lowered) && declarations.length > 0
    ? immediate(block([...declarations, returning(lowered)], code.span), lowered)
    : lowered;
}

const isClosure = (node: Node): node is java.Lambda => node.kind === "lambda" && !isImmediateArrow(node);

/** Gives the statement its own copy of each variable that a lambda in it captures. */
function withCopies(statement: java.Statement, variables: readonly LocalSymbol[]): java.Statement {
  const { span } = statement;
  return variables
    .filter((symbol) => contains(statement, (node) => isClosure(node) && readsLocal(node, symbol)))
    .reduce((result, symbol) => {
      const copy = newLocal(symbol.name, symbol.type);
      const body = rewrite(result, {
        expression: (e) => (e.kind === "local" && e.symbol === symbol ? read(copy, e.span) : e),
      });
      return prepend([declare(copy, read(symbol, span), span)], body);
    }, statement);
}
