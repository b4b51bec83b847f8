/** The concrete syntax tree of java-parser's grammar, as `src/syntax/build` reads it. */

/** `first` and `last` are indexes of tokens. */
export interface TokenRange {
  readonly first: number;
  readonly last: number;
}

/** One use of a grammar rule, or a leaf for one token. */
export interface Cst extends TokenRange {
  /** Of the rule, or of the token type that the rule asked for. */
  readonly name: string;
  readonly isLeaf: boolean;
  readonly firstChild: Cst | undefined;
  readonly nextSibling: Cst | undefined;
}

/** The children of one name. */
export function all(node: Cst | undefined, name: string): Cst[] {
  let child = optional(node, name);
  if (child === undefined) return [];
  const children = [child];
  while ((child = child.nextSibling) !== undefined) if (child.name === name) children.push(child);
  return children;
}

export function optional(node: Cst | undefined, name: string): Cst | undefined {
  let child = node?.firstChild;
  while (child !== undefined && child.name !== name) child = child.nextSibling;
  return child;
}

export const has = (node: Cst, name: string): boolean => optional(node, name) !== undefined;

export function one(node: Cst, name: string): Cst {
  const child = optional(node, name);
  if (child === undefined) throw new Error(`${node.name} has no ${name}`);
  return child;
}

/** The child of a rule that only chooses among others. */
export function chosen(node: Cst): Cst {
  if (node.firstChild === undefined) throw new Error(`${node.name} is empty`);
  return node.firstChild;
}

export function inOrder(node: Cst): readonly Cst[] {
  const children: Cst[] = [];
  for (let child = node.firstChild; child !== undefined; child = child.nextSibling) children.push(child);
  return children;
}

export function unknownRule(node: Cst): never {
  throw new Error(`Unhandled grammar rule: ${node.name}`);
}
