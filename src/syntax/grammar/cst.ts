/** java-parser's concrete syntax tree, as `src/syntax/build` reads it. */
import type { Token } from "../scan.ts";

/** `first` and `last` are indexes of tokens. */
export interface TokenRange {
  readonly first: number;
  readonly last: number;
}

export interface Leaf extends TokenRange {
  readonly token: Token;
}

/** One use of a grammar rule. Its children are grouped by the name of their rule or token type. */
export interface Cst extends TokenRange {
  readonly name: string;
  readonly children: Readonly<Record<string, readonly (Cst | Leaf)[] | undefined>>;
}

const NO_CHILDREN: readonly never[] = [];

export const all = (node: Cst | undefined, rule: string): readonly Cst[] =>
  (node?.children[rule] ?? NO_CHILDREN) as readonly Cst[];

export const optional = (node: Cst | undefined, rule: string): Cst | undefined =>
  node?.children[rule]?.[0] as Cst | undefined;

export function one(node: Cst, rule: string): Cst {
  const child = optional(node, rule);
  if (child === undefined) throw new Error(`${node.name} has no ${rule}`);
  return child;
}

export const leaves = (node: Cst, tokenType: string): readonly Leaf[] =>
  (node.children[tokenType] ?? NO_CHILDREN) as readonly Leaf[];

export const isLeaf = (child: Cst | Leaf): child is Leaf => "token" in child;

/** The child of a rule that only chooses among others. */
export function chosen(node: Cst): Cst {
  for (const rule in node.children) return one(node, rule);
  throw new Error(`${node.name} is empty`);
}

export function inOrder(node: Cst): readonly (Cst | Leaf)[] {
  const children: (Cst | Leaf)[] = [];
  for (const name in node.children) for (const child of node.children[name] ?? NO_CHILDREN) children.push(child);
  return children.sort((left, right) => left.first - right.first);
}

export function unknownRule(node: Cst): never {
  throw new Error(`Unhandled grammar rule: ${node.name}`);
}
