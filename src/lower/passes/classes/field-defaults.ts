import type { FieldSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { assign, defaultValue, evaluate, field } from "../../tree/build.ts";
import { isReference, type InitializerPart } from "../../tree/queries.ts";
import { assertNonNull } from "../../tree/synthetic.ts";

/** Whether running the statements to their end assigns the field. */
export function assigns(statements: readonly java.Statement[], symbol: FieldSymbol): boolean {
  return statements.some((s) => {
    if (s.kind === "block") return assigns(s.statements, symbol);
    if (s.kind === "if") return !!s.whenFalse && assigns([s.whenTrue], symbol) && assigns([s.whenFalse], symbol);
    if (s.kind !== "expression" || s.expression.kind !== "assign") return false;
    const { target } = s.expression;
    return target.kind === "field" && target.symbol === symbol && (!target.target || target.target.kind === "this");
  });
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
