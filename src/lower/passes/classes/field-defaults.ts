import type { FieldSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { usesThis } from "../../facts/exposure.ts";
import { memoized } from "../../facts/source-set.ts";
import { assign, defaultValue, evaluate, field } from "../../tree/build.ts";
import { isReference, type InitializerPart } from "../../tree/queries.ts";
import { assertNonNull } from "../../tree/synthetic.ts";
import { isExpression, visit, type Node } from "../../tree/walk.ts";

function returns(statement: java.Statement): boolean {
  let found = false;
  visit(statement, (node) => !(found ||= node.kind === "return") && !isExpression(node));
  return found;
}

/** Whether the statements assign the field, unless they throw. */
export const assigns = (statements: readonly java.Statement[], symbol: FieldSymbol): boolean =>
  assignedByAll(statements).has(symbol);

const assignedByAll = memoized((statements: readonly java.Statement[]): ReadonlySet<FieldSymbol> => {
  const exit = statements.findIndex(returns);
  return new Set(statements.slice(0, exit === -1 ? undefined : exit).flatMap(assignedBy));
});

/** For a statement that cannot return. */
function assignedBy(s: java.Statement): FieldSymbol[] {
  if (s.kind === "block") return s.statements.flatMap(assignedBy);
  if (s.kind === "if") {
    const otherwise = new Set(s.whenFalse && assignedBy(s.whenFalse));
    return assignedBy(s.whenTrue).filter((symbol) => otherwise.has(symbol));
  }
  if (s.kind !== "expression" || s.expression.kind !== "assign") return [];
  const { target } = s.expression;
  return target.kind === "field" && (!target.target || target.target.kind === "this") ? [target.symbol] : [];
}

/** The instance fields that the statements assign before they read them or let other code have the object. */
export function assignedUnseen(statements: readonly java.Statement[]): Set<FieldSymbol> {
  const unseen = new Set<FieldSymbol>();
  const read = new Set<FieldSymbol>();
  const targets = new Set<Node>();
  for (const s of statements) {
    if (returns(s) || usesThis(s)) break;
    visit(s, (node) => {
      if (node.kind === "assign") targets.add(node.target);
      else if (node.kind === "field" && node.target?.kind === "this" && !targets.has(node)) read.add(node.symbol);
    });
    for (const symbol of assignedBy(s)) if (!read.has(symbol)) unseen.add(symbol);
  }
  return unseen;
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
