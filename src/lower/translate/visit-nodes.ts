import type * as ts from "../../emit/tree.ts";

type Node = ts.ModuleItem | ts.Member | ts.Expression | ts.Type;

const WITHOUT_CODE: ReadonlySet<string> = new Set(["span", "trivia", "comments", "closingComments", "binding"]);

/** Visits the TypeScript tree from the top. `visit` returns what to go on into: the node itself, or some of its parts. */
export function visitNodes(tree: unknown, visit: (node: Node) => object): void {
  if (typeof tree !== "object" || tree === null) return;
  const parts = "kind" in tree ? visit(tree as Node) : tree;
  for (const key in parts) if (!WITHOUT_CODE.has(key)) visitNodes(Reflect.get(parts, key), visit);
}
