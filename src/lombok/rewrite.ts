import type * as ast from "../syntax/ast.ts";

/** The nodes that the expansion looks at. Others pass through a `Rewriter` too, and match none of these kinds. */
export type Visited = ast.Member | ast.Statement | ast.Expression | ast.TypeNode | ast.Annotation;

/** `descend` gives a copy of a node whose children are rewritten. */
export type Rewriter = (node: Visited, descend: <Node extends Visited>(node: Node) => Node) => Visited;

/** Copies a tree. `newSpan` replaces the span of all that is copied. */
export function rewrite<Tree>(tree: Tree, rewriter: Rewriter, newSpan?: ast.Node["span"]): Tree {
  const descend = <Node extends object>(node: Node): Node => {
    const entries = Object.entries(node).map(([key, child]): [string, unknown] => {
      if (key === "span" || key === "operatorSpan") return [key, newSpan ?? child];
      return [key, key === "trivia" || key === "closingComments" ? child : visit(child)];
    });
    return Object.fromEntries(entries) as Node;
  };
  const visit = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(visit);
    return "kind" in value ? rewriter(value as Visited, descend) : descend(value);
  };
  return visit(tree) as Tree;
}
