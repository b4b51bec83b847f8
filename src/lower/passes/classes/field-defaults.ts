import type { FieldSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { usesThis } from "../../facts/exposure.ts";
import { assign, defaultValue, evaluate, field } from "../../tree/build.ts";
import { isReference, type InitializerPart } from "../../tree/queries.ts";
import { assertNonNull } from "../../tree/synthetic.ts";
import { contains, isExpression, visit, type Node } from "../../tree/walk.ts";

function returns(statement: java.Statement): boolean {
  let found = false;
  visit(statement, (node) => !(found ||= node.kind === "return") && !isExpression(node));
  return found;
}

/** Whether the statements assign the field, unless they throw. */
export function assigns(statements: readonly java.Statement[], symbol: FieldSymbol): boolean {
  const exit = statements.findIndex(returns);
  return statements.slice(0, exit === -1 ? undefined : exit).some((s) => {
    if (s.kind === "block") return assigns(s.statements, symbol);
    if (s.kind === "if") return !!s.whenFalse && assigns([s.whenTrue], symbol) && assigns([s.whenFalse], symbol);
    if (s.kind !== "expression" || s.expression.kind !== "assign") return false;
    const { target } = s.expression;
    return target.kind === "field" && target.symbol === symbol && (!target.target || target.target.kind === "this");
  });
}

/** Whether the statements assign an instance field before they read it or let other code have the object. */
export function assignsUnseen(statements: readonly java.Statement[], symbol: FieldSymbol): boolean {
  if (!assigns(statements, symbol)) return false;
  const targets = new Set<Node>();
  const reads = (node: Node): boolean => {
    if (node.kind === "assign") targets.add(node.target);
    return node.kind === "field" && node.symbol === symbol && node.target?.kind === "this" && !targets.has(node);
  };
  const end = statements.findIndex((s) => assigns([s], symbol));
  return statements.slice(0, end + 1).every((s) => !usesThis(s) && !contains(s, reads));
}

/** The field with its default as initializer. A null that initialization replaces does not make the field nullable. */
export function withDefault(declaration: java.FieldDeclaration, isAssignedLater: boolean): java.FieldDeclaration {
  const { symbol, span } = declaration;
  const value = defaultValue(symbol.type, span);
  const isPassing = isAssignedLater || symbol.modifiers.has("final");
  const initializer = isPassing && isReference(symbol.type) ? assertNonNull(value) : value;
  return { ...declaration, initializer, staysDefault: !isPassing };
}

/** What a field's initializer or an initializer block does, as statements. */
export function statementsOf(part: InitializerPart, target: java.Expression | undefined): readonly java.Statement[] {
  if (part.kind === "initializer") return [{ ...part.body, trivia: part.trivia }];
  return part.initializer ? [evaluate(assign(field(target, part.symbol, part.span), part.initializer))] : [];
}

/** Locals are renamed where they meet, so the blocks need no braces. */
export function unbraced(statements: readonly java.Statement[]): java.Statement[] {
  return statements.flatMap((s) => {
    if (s.kind !== "block" || s.closingComments?.length) return [s];
    const opening: java.Statement[] = s.trivia?.leading.length
      ? [{ kind: "empty", span: s.span, trivia: s.trivia }]
      : [];
    return [...opening, ...s.statements];
  });
}
