/** Searches and rewrites the TypeScript tree, whatever the kinds of its nodes. */
import type * as ts from "../../emit/tree.ts";
import { identifier } from "../translate/syntax.ts";

/** Bindings are compared by identity, so they are never copied. */
const LEAVES: ReadonlySet<string> = new Set([
  "span",
  "trivia",
  "comments",
  "closingComments",
  "binding",
  "target",
  "label",
]);

const isNode = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

export function mentions(tree: unknown, binding: ts.Binding): boolean {
  if (!isNode(tree)) return false;
  if ((tree.kind === "identifier" || tree.kind === "reference") && tree.binding === binding) return true;
  return Object.entries(tree).some(([key, child]) => !LEAVES.has(key) && mentions(child, binding));
}

export function replacingThis<T>(tree: T, self: ts.Binding): T {
  if (Array.isArray(tree)) return tree.map((element: unknown) => replacingThis(element, self)) as T;
  if (!isNode(tree)) return tree;
  if (tree.kind === "keyword" && tree.name === "this") return { ...tree, ...identifier(self) };
  const entries = Object.entries(tree).map(([key, child]) => [
    key,
    LEAVES.has(key) ? child : replacingThis(child, self),
  ]);
  return Object.fromEntries(entries) as T;
}
