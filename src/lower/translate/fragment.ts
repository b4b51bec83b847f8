/** Writes the class that holds a fragment as what was pasted: variables, functions and statements, in their order. */
import type { ClassSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import { SCRIPT } from "../../syntax/fragment/assemble.ts";
import type { UnitContext } from "../pass.ts";
import { isImpliedArguments, isReference } from "../tree/queries.ts";
import type { Bindings } from "./bindings.ts";
import { orderTopLevel, type Definition } from "./fragment-order.ts";
import { withInnerComments } from "./inner-comments.ts";
import { translateField, translateMethod } from "./members.ts";
import { block, call, statement } from "./syntax.ts";
import { translationOf } from "./translation.ts";

export interface TranslatedClass {
  readonly symbol: ClassSymbol;
  readonly items: readonly ts.ModuleItem[];
}

export function translateFragment(
  holder: java.ClassDeclaration,
  classes: readonly TranslatedClass[],
  context: UnitContext,
  bindings: Bindings,
): ts.ModuleItem[] {
  const definitions: Definition[] = [];
  let script: readonly ts.Statement[] = [];
  for (const member of holder.members) {
    const t = translationOf(holder, member, context, bindings);
    const position = member.span.start;
    if (member.kind === "fieldDeclaration") {
      const { symbol } = member;
      const { name, type, initializer, span, trivia } = withInnerComments(translateField(member, t));
      const binding = bindings.ofTopLevel(name);
      // A variable that starts as null would be narrowed to it, whatever the functions assign.
      const isNull = initializer?.kind === "keyword" && isReference(symbol.type) && type;
      const declarator: ts.Declarator = isNull
        ? { target: binding, type, initializer: { kind: "as", operand: initializer, type } }
        : { target: binding, type, initializer };
      const isAmbient = isImpliedArguments(symbol);
      const variable: ts.Variables = {
        kind: "variables",
        keyword: symbol.constant !== undefined || isAmbient ? "const" : "let",
        declarators: [isAmbient ? { target: binding, type } : declarator],
        isAmbient,
        isExported: symbol.modifiers.has("public"),
        span,
        trivia,
      };
      definitions.push({ kind: "variable", binding, position, items: [variable] });
    } else if (member.kind === "methodDeclaration" && member.symbol.name !== "<init>") {
      const methods = translateMethod(member, t);
      if (member.symbol.name === SCRIPT) {
        script = scriptStatements(methods[0].body!);
        continue;
      }
      const isExported = member.symbol.modifiers.has("public") || member.symbol.name === "main";
      for (const { name, typeParameters, parameters, result, body, isGenerator, span, trivia } of methods) {
        const binding = bindings.ofTopLevel(name as string);
        const head = { kind: "function", binding, isExported, isGenerator } as const;
        const item: ts.Function = { ...head, typeParameters, parameters, result, body, span, trivia };
        definitions.push({ kind: "function", binding, position, items: [item] });
      }
    }
  }
  for (const { symbol, items } of classes)
    definitions.push({ kind: "class", binding: bindings.ofClass(symbol), position: symbol.span?.start ?? 0, items });
  return orderTopLevel(definitions, script);
}

/** A module cannot return, so from the first statement that does, they are the body of an arrow function. */
function scriptStatements({ statements }: ts.Block): readonly ts.Statement[] {
  const last = statements.at(-1);
  const needed = last?.kind === "return" && !last.value && !last.trivia ? statements.slice(0, -1) : statements;
  const first = needed.findIndex(returns);
  if (first === -1) return needed;
  const arrow: ts.Arrow = { kind: "arrow", parameters: [], body: block(needed.slice(first)) };
  return [...needed.slice(0, first), { ...statement(call(arrow, [])), span: needed[first].span }];
}

function returns(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { kind } = value as { kind?: string };
  if (kind === "return" || kind === "arrow") return kind === "return";
  return Object.entries(value).some(([key, child]) => key !== "span" && returns(child));
}
