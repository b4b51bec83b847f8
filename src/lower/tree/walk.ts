import type { Expression, Member, Statement } from "../../check/tree.ts";
import "./notes.ts";

export type Node = Expression | Statement;
export type Kind = Node["kind"];
export type NodeOf<K extends Kind> = Node & { readonly kind: K };

/** The properties that hold children, in evaluation order. Class bodies are no children. */
const EXPRESSION_CHILDREN: Record<Expression["kind"], readonly string[]> = {
  literal: [],
  local: [],
  field: ["target"],
  this: [],
  element: ["array", "index"],
  arrayLength: ["array"],
  arrayClone: ["array"],
  call: ["target", "args"],
  new: ["outer", "args"],
  newArray: ["dimensions", "elements"],
  unary: ["operand"],
  binary: ["left", "right"],
  concat: ["parts"],
  assign: ["target", "value"],
  compound: ["target", "value"],
  increment: ["target"],
  conditional: ["condition", "whenTrue", "whenFalse"],
  convert: ["operand"],
  cast: ["operand"],
  instanceof: ["operand"],
  classLiteral: [],
  lambda: ["bound", "body"],
  switchExpression: ["selector", "cases"],
  synthetic: ["operands"],
  erroneous: [],
};

const CHILDREN: Record<Kind, readonly string[]> = {
  ...EXPRESSION_CHILDREN,
  block: ["statements"],
  declare: ["initializer"],
  expression: ["expression"],
  if: ["condition", "whenTrue", "whenFalse"],
  while: ["condition", "body"],
  do: ["body", "condition"],
  for: ["initializers", "condition", "body", "updates"],
  forEach: ["iterable", "body"],
  switch: ["selector", "cases"],
  labeled: ["body"],
  break: [],
  continue: [],
  return: ["value"],
  yield: ["value"],
  throw: ["value"],
  try: ["resources", "body", "catches", "finalizer"],
  synchronized: ["lock", "body"],
  assert: ["condition", "detail"],
  constructorCall: ["outer", "args"],
  localClass: [],
  empty: [],
};

/** Parts of a node that are no nodes themselves, by the property that holds them. */
const PART_CHILDREN: Partial<Record<string, readonly string[]>> = {
  cases: ["labels", "guard", "body"],
  labels: ["value"],
  catches: ["body"],
  bound: ["value"],
};

/** A property that holds children, or parts that hold them. */
interface Edge {
  readonly key: string;
  readonly parts: readonly Edge[] | undefined;
}

const edgeOf = (key: string): Edge => ({ key, parts: PART_CHILDREN[key]?.map(edgeOf) });
const EDGES = new Map(Object.entries(CHILDREN).map(([kind, keys]) => [kind, keys.map(edgeOf)]));

export const EXPRESSION_KINDS = Object.keys(EXPRESSION_CHILDREN) as readonly Expression["kind"][];
const EXPRESSIONS: ReadonlySet<Kind> = new Set(EXPRESSION_KINDS);
export const STATEMENT_KINDS = (Object.keys(CHILDREN) as Kind[]).filter((kind) => !EXPRESSIONS.has(kind));

type Properties = Record<string, object | undefined>;
type MapNode = (child: Node) => Node;

export const isExpression = (node: Node): node is Expression => EXPRESSIONS.has(node.kind);

/** Keeps the node's identity when no child changes. */
export function mapChildren<N extends Node>(node: N, map: MapNode): N {
  return mapEdges(node, EDGES.get(node.kind)!, map) as N;
}

function mapEdges(owner: object, edges: readonly Edge[], map: MapNode): object {
  let copy: Properties | undefined;
  for (let i = 0; i < edges.length; i++) {
    const { key, parts } = edges[i];
    const child = (owner as Properties)[key];
    if (child === undefined) continue;
    const mapped = Array.isArray(child)
      ? mapList(child, parts, map)
      : parts
        ? mapEdges(child, parts, map)
        : map(child as Node);
    if (mapped !== child) (copy ??= { ...owner })[key] = mapped;
  }
  return copy ?? owner;
}

function mapList(list: readonly object[], parts: Edge["parts"], map: MapNode): readonly object[] {
  let copy: object[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const mapped = (parts ? mapEdges(list[i], parts, map) : map(list[i] as Node)) as Node;
    if (mapped === list[i] && !copy) continue;
    copy ??= list.slice(0, i);
    if (mapped.kind === "block" && mapped.isSpliced) copy.push(...mapped.statements);
    else copy.push(mapped);
  }
  return copy ?? list;
}

/** The node itself, if it has that value already. */
export function having<N extends object, K extends keyof N>(node: N, key: K, value: N[K]): N {
  if (node[key] === value) return node;
  const copy = { ...node };
  copy[key] = value;
  return copy;
}

/** The list itself, if no item changes. */
export function mapKeeping<T>(list: readonly T[], map: (item: T, index: number) => T): readonly T[] {
  let copy: T[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const mapped = map(list[i], i);
    if (mapped !== list[i]) (copy ??= list.slice())[i] = mapped;
  }
  return copy ?? list;
}

export function forEachChild(node: Node, step: (child: Node) => void): void {
  forEachAlong(node, EDGES.get(node.kind)!, step);
}

function forEachAlong(owner: object, edges: readonly Edge[], step: (child: Node) => void): void {
  for (let i = 0; i < edges.length; i++) {
    const { key, parts } = edges[i];
    const child = (owner as Properties)[key];
    if (child === undefined) continue;
    const count = Array.isArray(child) ? child.length : 1;
    for (let j = 0; j < count; j++) {
      const each: object = Array.isArray(child) ? child[j] : child;
      if (parts) forEachAlong(each, parts, step);
      else step(each as Node);
    }
  }
}

/** Visits a node before its children. Returning `false` skips them. */
export function visit(root: Node, enter: (node: Node) => boolean | void): void {
  const step = (node: Node): void => {
    if (enter(node) !== false) forEachChild(node, step);
  };
  step(root);
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  visit(root, (node) => !(found ||= test(node)));
  return found;
}

/** Each hook gets a node whose children are rewritten already, and the node as it was. */
export interface Rewriter {
  expression?(expression: Expression, original: Expression): Expression;
  statement?(statement: Statement, original: Statement): Statement;
  /** Subtrees to leave as they are. */
  skip?(node: Node): boolean;
}

export function rewrite(root: Expression, rewriter: Rewriter): Expression;
export function rewrite(root: Statement, rewriter: Rewriter): Statement;
export function rewrite(root: Node, rewriter: Rewriter): Node;
export function rewrite(root: Node, rewriter: Rewriter): Node {
  const { skip } = rewriter;
  const step = (original: Node): Node => {
    if (skip?.(original)) return original;
    return applyRewriter(rewriter, mapChildren(original, step), original);
  };
  return step(root);
}

export function applyRewriter({ expression, statement }: Rewriter, node: Node, original: Node): Node {
  if (isExpression(node)) return expression ? expression(node, original as Expression) : node;
  return statement ? statement(node, original as Statement) : node;
}

/** Rewrites the statements of one body, and not those of lambdas or switch expressions inside it. */
export function rewriteOwnStatements<S extends Statement>(root: S, statement: (s: Statement) => Statement): S {
  return rewrite(root, { statement, skip: isExpression }) as S;
}

export function codeOf(member: Member): Node | undefined {
  if (member.kind === "classDeclaration") return undefined;
  return member.kind === "fieldDeclaration" ? member.initializer : member.body;
}

export function mapCode<M extends Member>(member: M, map: (code: Node) => Node): M {
  const code = codeOf(member);
  const mapped = code && map(code);
  if (mapped === code) return member;
  return { ...member, [member.kind === "fieldDeclaration" ? "initializer" : "body"]: mapped };
}
