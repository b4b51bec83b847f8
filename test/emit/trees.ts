import { printModule } from "../../src/emit/print.ts";
import type { Expression, ModuleItem, Statement, Type } from "../../src/emit/tree.ts";
import type { Comment } from "../../src/syntax/source.ts";

export const id = (name: string): Expression => ({ kind: "identifier", binding: { name } });
export const type = (name: string): Type => ({ kind: "reference", binding: { name }, args: [] });
export const call = (name: string, ...args: Expression[]): Expression => ({ kind: "call", callee: id(name), args });
export const binary = (left: Expression, operator: string, right: Expression): Expression => ({
  kind: "binary",
  operator,
  left,
  right,
});
export const statement = (expression: Expression): Statement => ({ kind: "expression", expression });
export const block = (...statements: Statement[]) => ({ kind: "block" as const, statements });

export function comment(text: string): Comment {
  const style = text.startsWith("//") ? "line" : text.startsWith("/**") ? "doc" : "block";
  return { style, text, blankLineAfter: false };
}

export function trivia(leading: string[], trailing: string[] = [], blankLineBefore = false) {
  return { blankLineBefore, leading: leading.map(comment), trailing: trailing.map(comment) };
}

export function print(...items: ModuleItem[]): string {
  const { text } = printModule({ path: "A.ts", headerComments: [], imports: [], items, closingComments: [] });
  return text.replace(/\n*export \{\};\n$/, "");
}
