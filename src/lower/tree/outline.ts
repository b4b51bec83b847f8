/**
 * Lists the nodes of a member's code once, for all the passes and facts that look for some of them. Trees never change,
 * so an outline serves until a pass replaces the code.
 */
import type { Expression, Member } from "../../check/tree.ts";
import { blaming } from "../untranslated/failures.ts";
import {
  applyRewriter,
  codeOf,
  EXPRESSION_KINDS,
  forEachChild,
  mapChildren,
  STATEMENT_KINDS,
  type Kind,
  type Node,
  type NodeOf,
  type Rewriter,
} from "./walk.ts";

/** A set of kinds has a bit for each, in one word for expressions and another for statements. */
interface KindSet {
  readonly expressions: number;
  readonly statements: number;
}

/** A kind's code is the number of its bit, plus this for a statement. */
const STATEMENT = 32;
const CODES = new Map<Kind, number>([
  ...EXPRESSION_KINDS.map((kind, bit) => [kind, bit] as const),
  ...STATEMENT_KINDS.map((kind, bit) => [kind, STATEMENT + bit] as const),
]);

function setOf(codes: readonly number[]): KindSet {
  let expressions = 0;
  let statements = 0;
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] < STATEMENT) expressions |= 1 << codes[i];
    else statements |= 1 << (codes[i] - STATEMENT);
  }
  return { expressions, statements };
}

interface Outline extends KindSet {
  /** Each before its children. */
  readonly nodes: readonly Node[];
  readonly codes: readonly number[];
  /** For each node, the position after its last descendant. */
  readonly ends: readonly number[];
}

const outlines = new WeakMap<Node, Outline>();

function outlineOf(code: Node): Outline {
  let outline = outlines.get(code);
  if (!outline) outlines.set(code, (outline = draw(code)));
  return outline;
}

function draw(code: Node): Outline {
  const nodes: Node[] = [];
  const codes: number[] = [];
  const ends: number[] = [];
  const step = (node: Node): void => {
    const position = nodes.length;
    nodes.push(node);
    codes.push(CODES.get(node.kind)!);
    ends.push(position);
    forEachChild(node, step);
    ends[position] = nodes.length;
  };
  step(code);
  const { expressions, statements } = setOf(codes);
  return { expressions, statements, nodes, codes, ends };
}

/** The nodes that a rule is about. */
export interface Focus extends KindSet {
  readonly test: ((node: Node) => boolean) | undefined;
}

export const on = (...kinds: readonly Kind[]): Focus => where(kinds, undefined);

export function where<K extends Kind>(kinds: readonly K[], test: ((node: NodeOf<K>) => boolean) | undefined): Focus {
  const { expressions, statements } = setOf(kinds.map((kind) => CODES.get(kind)!));
  return { expressions, statements, test: test as Focus["test"] };
}

/** The position of the first node in focus from `start` on, or else the number of nodes. */
function seek(outline: Outline, { expressions, statements, test }: Focus, start: number): number {
  const { nodes, codes } = outline;
  if (!(outline.expressions & expressions) && !(outline.statements & statements)) return nodes.length;
  for (let i = start; i < codes.length; i++) {
    const isOfKind = codes[i] < STATEMENT ? expressions & (1 << codes[i]) : statements & (1 << (codes[i] - STATEMENT));
    if (isOfKind && (!test || test(nodes[i]))) return i;
  }
  return nodes.length;
}

function nodesInFocus(code: Node, focus: Focus): Node[] {
  const outline = outlineOf(code);
  const found: Node[] = [];
  for (let i = seek(outline, focus, 0); i < outline.nodes.length; i = seek(outline, focus, i + 1))
    found.push(outline.nodes[i]);
  return found;
}

/** In the order of `visit`. */
export const allNodesIn = (code: Node): readonly Node[] => outlineOf(code).nodes;

export const nodesIn = <K extends Kind>(code: Node, ...kinds: readonly K[]): NodeOf<K>[] =>
  nodesInFocus(code, where(kinds, undefined)) as NodeOf<K>[];

export function holds(code: Node, focus: Focus): boolean {
  const outline = outlineOf(code);
  return seek(outline, focus, 0) < outline.nodes.length;
}

export function visitMembers<K extends Kind>(
  members: readonly Member[],
  kinds: readonly K[],
  enter: (node: NodeOf<K>, member: Member) => void,
): void {
  const focus = where(kinds, undefined);
  for (const member of members) {
    const code = codeOf(member);
    const nodes = code ? (nodesInFocus(code, focus) as NodeOf<K>[]) : [];
    if (nodes.length > 0) blaming([member], () => nodes.forEach((node) => enter(node, member)));
  }
}

export const visitExpressions = (members: readonly Member[], enter: (e: Expression) => void): void =>
  visitMembers<Expression["kind"]>(members, EXPRESSION_KINDS, enter);

/** Like `rewrite`, but the hooks get only the nodes in focus and their ancestors. */
export function rewriteAround(code: Node, focus: Focus, rewriter: Omit<Rewriter, "skip">): Node {
  const outline = outlineOf(code);
  let position = 0;
  let wanted = seek(outline, focus, 0);
  const step = (original: Node): Node => {
    const end = outline.ends[position];
    if (wanted >= end) {
      position = end;
      return original;
    }
    if (wanted === position++) wanted = seek(outline, focus, position);
    return applyRewriter(rewriter, mapChildren(original, step), original);
  };
  return step(code);
}
