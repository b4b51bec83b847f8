import type { Expression, Member, Statement } from "../../check/tree.ts";
import { blaming } from "../untranslated/failures.ts";
import "./notes.ts";

export type Node = Expression | Statement;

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

const CHILDREN: Record<Node["kind"], readonly string[]> = {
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

type Properties = Record<string, unknown>;

export const isExpression = (node: Node): node is Expression => node.kind in EXPRESSION_CHILDREN;

/** Keeps the node's identity when no child changes. */
export function mapChildren<N extends Node>(node: N, map: (child: Node) => Node): N {
  return mapProperties(node, CHILDREN[node.kind], map) as N;
}

function mapProperties(owner: object, keys: readonly string[], map: (child: Node) => Node): object {
  let copy: Properties | undefined;
  for (const key of keys) {
    const child = (owner as Properties)[key] as object | undefined;
    if (child === undefined) continue;
    const partKeys = PART_CHILDREN[key];
    const mapOne = partKeys ? (part: object): object => mapProperties(part, partKeys, map) : (map as MapOne);
    const mapped = Array.isArray(child) ? mapList(child, mapOne) : mapOne(child);
    if (mapped !== child) (copy ??= { ...owner })[key] = mapped;
  }
  return copy ?? owner;
}

type MapOne = (child: object) => object;

function mapList(list: readonly object[], map: MapOne): readonly object[] {
  let copy: object[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const mapped = map(list[i]) as Node;
    if (mapped === list[i] && !copy) continue;
    copy ??= list.slice(0, i);
    if (mapped.kind === "block" && mapped.isSpliced) copy.push(...mapped.statements);
    else copy.push(mapped);
  }
  return copy ?? list;
}

/** Visits a node before its children. Returning `false` skips them. */
export function visit(root: Node, enter: (node: Node) => boolean | void): void {
  const step = (node: Node): Node => (enter(node) === false ? node : mapChildren(node, step));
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
  const step = (original: Node): Node => {
    if (rewriter.skip?.(original)) return original;
    const node = mapChildren(original, step);
    if (isExpression(node)) return rewriter.expression?.(node, original as Expression) ?? node;
    return rewriter.statement?.(node, original as Statement) ?? node;
  };
  return step(root);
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

export function visitMembers(members: readonly Member[], enter: (node: Node, member: Member) => boolean | void): void {
  for (const member of members) {
    const code = codeOf(member);
    if (code) blaming([member], () => visit(code, (node) => enter(node, member)));
  }
}
