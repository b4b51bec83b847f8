/**
 * Lists the nodes of a member's code once, for all the passes and facts that look for some of them. Trees never change,
 * so an outline serves until a pass replaces the code.
 */
import type { Expression, Member } from "../../check/tree.ts";
import { blaming } from "../untranslated/failures.ts";
import {
  applyRewriter,
  codeOf,
  forEachChild,
  isExpression,
  mapChildren,
  type Kind,
  type Node,
  type NodeOf,
  type Rewriter,
} from "./walk.ts";

interface Outline {
  /** Each before its children. */
  readonly nodes: readonly Node[];
  /** For each node, the position after its last descendant. */
  readonly ends: readonly number[];
  readonly positions: ReadonlyMap<Kind, readonly number[]>;
}

const outlines = new WeakMap<Node, Outline>();

function outlineOf(code: Node): Outline {
  let outline = outlines.get(code);
  if (!outline) outlines.set(code, (outline = draw(code)));
  return outline;
}

function draw(code: Node): Outline {
  const nodes: Node[] = [];
  const ends: number[] = [];
  const positions = new Map<Kind, number[]>();
  const step = (node: Node): void => {
    const position = nodes.length;
    nodes.push(node);
    ends.push(position);
    const alike = positions.get(node.kind);
    if (alike) alike.push(position);
    else positions.set(node.kind, [position]);
    forEachChild(node, step);
    ends[position] = nodes.length;
  };
  step(code);
  return { nodes, ends, positions };
}

const NOWHERE: readonly number[] = [];

function positionsOf({ positions }: Outline, kinds: readonly Kind[]): readonly number[] {
  let found = NOWHERE;
  for (let i = 0; i < kinds.length; i++) {
    const more = positions.get(kinds[i]);
    if (more) found = found === NOWHERE ? more : merged(found, more);
  }
  return found;
}

function merged(a: readonly number[], b: readonly number[]): number[] {
  const all: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) all.push(j === b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++]);
  return all;
}

/** In the order of `visit`. */
export const allNodesIn = (code: Node): readonly Node[] => outlineOf(code).nodes;

export function nodesIn<K extends Kind>(code: Node, ...kinds: readonly K[]): NodeOf<K>[] {
  const outline = outlineOf(code);
  return positionsOf(outline, kinds).map((position) => outline.nodes[position] as NodeOf<K>);
}

export function visitMembers<K extends Kind>(
  members: readonly Member[],
  kinds: readonly K[],
  enter: (node: NodeOf<K>, member: Member) => void,
): void {
  for (const member of members) {
    const code = codeOf(member);
    if (!code) continue;
    const outline = outlineOf(code);
    const positions = positionsOf(outline, kinds);
    if (positions.length === 0) continue;
    blaming([member], () => positions.forEach((position) => enter(outline.nodes[position] as NodeOf<K>, member)));
  }
}

/** For a question about expressions of any kind. */
export function visitExpressions(members: readonly Member[], enter: (e: Expression) => void): void {
  for (const member of members) {
    const code = codeOf(member);
    if (code) blaming([member], () => allNodesIn(code).forEach((node) => isExpression(node) && enter(node)));
  }
}

/** The nodes that a rule is about. */
export interface Focus {
  readonly kinds: readonly Kind[];
  readonly test?: (node: Node) => boolean;
}

export const on = (...kinds: readonly Kind[]): Focus => ({ kinds, test: undefined });

export const where = <K extends Kind>(kinds: readonly K[], test: (node: NodeOf<K>) => boolean): Focus => ({
  kinds,
  test: test as Focus["test"],
});

function positionsIn(outline: Outline, { kinds, test }: Focus): readonly number[] {
  const positions = positionsOf(outline, kinds);
  return test && positions.length > 0 ? positions.filter((position) => test(outline.nodes[position])) : positions;
}

export function holds(code: Node, { kinds, test }: Focus): boolean {
  const { nodes, positions } = outlineOf(code);
  for (let i = 0; i < kinds.length; i++) {
    const alike = positions.get(kinds[i]);
    if (alike && (!test || alike.some((position) => test(nodes[position])))) return true;
  }
  return false;
}

/** Like `rewrite`, but the hooks get only the nodes in focus and their ancestors. */
export function rewriteAround(code: Node, focus: Focus, rewriter: Omit<Rewriter, "skip">): Node {
  const outline = outlineOf(code);
  const wanted = positionsIn(outline, focus);
  let position = 0;
  let next = 0;
  const step = (original: Node): Node => {
    const end = outline.ends[position];
    if (next === wanted.length || wanted[next] >= end) {
      position = end;
      return original;
    }
    if (wanted[next] === position++) next++;
    return applyRewriter(rewriter, mapChildren(original, step), original);
  };
  return step(code);
}
