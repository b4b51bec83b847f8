/** Tarjan's algorithm. Each node maps to the root of its component. */
export function stronglyConnectedComponents<T>(nodes: readonly T[], successors: (node: T) => Iterable<T>): Map<T, T> {
  const roots = new Map<T, T>();
  const lowest = new Map<T, number>();
  const stack: T[] = [];
  const explore = (node: T): void => {
    const index = lowest.size;
    lowest.set(node, index);
    stack.push(node);
    for (const next of successors(node)) {
      if (!lowest.has(next)) explore(next);
      if (!roots.has(next)) lowest.set(node, Math.min(lowest.get(node)!, lowest.get(next)!));
    }
    if (lowest.get(node) === index) for (const member of stack.splice(stack.lastIndexOf(node))) roots.set(member, node);
  };
  for (const node of nodes) if (!lowest.has(node)) explore(node);
  return roots;
}
