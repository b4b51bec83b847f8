/** Shorthands for the TypeScript tree. */
import type * as ts from "../../emit/tree.ts";

export const identifier = (binding: ts.Binding): ts.Expression => ({ kind: "identifier", binding });

export const keyword = (name: "this" | "super" | "null" | "true" | "false" | "new.target"): ts.Expression => ({
  kind: "keyword",
  name,
});

export const text = (value: string): ts.Expression => ({ kind: "string", value });

export const number = (value: number): ts.Expression => ({ kind: "number", text: String(value) });

export const array = (elements: readonly ts.Expression[]): ts.Expression => ({ kind: "array", elements });

export const member = (object: ts.Expression, name: string): ts.Expression => ({ kind: "member", object, name });

export const call = (
  callee: ts.Expression,
  args: readonly ts.Expression[],
  typeArguments?: readonly ts.Type[],
): ts.Invocation => ({
  kind: "call",
  callee,
  args,
  typeArguments: typeArguments?.length ? typeArguments : undefined,
});

export const binary = (left: ts.Expression, operator: string, right: ts.Expression): ts.Expression => ({
  kind: "binary",
  operator,
  left,
  right,
});

export const arrow = (body: ts.Expression | ts.Block): ts.Arrow => ({ kind: "arrow", parameters: [], body });

export const statement = (expression: ts.Expression): ts.Statement => ({ kind: "expression", expression });

export const block = (statements: readonly ts.Statement[]): ts.Block => ({ kind: "block", statements });

export const constant = (declarator: ts.Declarator): ts.Variables => ({
  kind: "variables",
  keyword: "const",
  declarators: [declarator],
});

export const keywordType = (name: string): ts.Type => ({ kind: "keyword", name });

export const reference = (binding: ts.Binding, args: readonly ts.Type[] = []): ts.Type => ({
  kind: "reference",
  binding,
  args,
});

export const union = (...parts: ts.Type[]): ts.Type => ({
  kind: "union",
  parts: parts.flatMap((p) => (p.kind === "union" ? p.parts : [p])),
});
