// The tree of a parsed pattern. Flags are already applied to its nodes.
import type { CharSet } from "./char-sets.ts";

export const UNBOUNDED = 0x7fffffff;

export type Anchor =
  | "inputStart"
  | "inputEnd"
  | "lineStart"
  | "lineEnd"
  | "lastLineEnd"
  | "previousMatch"
  | "wordBoundary"
  | "notWordBoundary"
  | "graphemeBoundary";

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Tree;
  readonly min: number;
  readonly max: number;
  readonly mode: "greedy" | "lazy" | "possessive";
  /** Whether it is written without a maximum, as `*`, `+` or `{n,}`. */
  readonly open: boolean;
}

export interface Lookbehind {
  readonly kind: "lookbehind";
  readonly body: Tree;
  readonly negated: boolean;
  /** Whether its lengths count code points, not chars. */
  readonly byCodePoints: boolean;
}

export type Tree =
  | { readonly kind: "char"; readonly set: CharSet }
  | { readonly kind: "sequence"; readonly items: readonly Tree[] }
  | { readonly kind: "choice"; readonly items: readonly Tree[] }
  /** The index of a group that does not capture is 0. */
  | { readonly kind: "group"; readonly body: Tree; readonly index: number }
  | { readonly kind: "atomic"; readonly body: Tree }
  | { readonly kind: "lookahead"; readonly body: Tree; readonly negated: boolean }
  | { readonly kind: "anchor"; readonly anchor: Anchor; readonly flags: number }
  | { readonly kind: "reference"; readonly index: number; readonly flags: number }
  | { readonly kind: "lineBreak" }
  | { readonly kind: "grapheme" }
  | Lookbehind
  | Repeat;

export interface Syntax {
  readonly tree: Tree;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  /** The flags in force at the end of the pattern. */
  readonly flags: number;
  /** Whether a search never starts between the halves of a surrogate pair. */
  readonly byCodePoints: boolean;
}

export function contains(tree: Tree, wanted: (node: Tree) => boolean): boolean {
  if (wanted(tree)) return true;
  if ("items" in tree) return tree.items.some((item) => contains(item, wanted));
  return "body" in tree && contains(tree.body, wanted);
}

/** Whether Java takes a tree to match in one way only, and so never backtracks into a repetition of it. */
export function isRigid(tree: Tree): boolean {
  switch (tree.kind) {
    case "choice":
    case "grapheme":
      return false;
    case "sequence":
      return tree.items.every(isRigid);
    case "repeat":
      return tree.min === tree.max && isRigid(tree.body);
    case "group":
    case "atomic":
      return isRigid(tree.body);
    default:
      return true;
  }
}

export function isOptional({ min, max }: Repeat): boolean {
  return min === 0 && max === 1;
}

/** Whether each round of a repetition can be backtracked into. */
export function isFlexibleLoop(repeat: Repeat): boolean {
  return repeat.body.kind === "group" && repeat.mode !== "possessive" && !isOptional(repeat) && !isRigid(repeat.body);
}

export function minLength(tree: Tree): number {
  switch (tree.kind) {
    case "char":
    case "lineBreak":
    case "grapheme":
      return 1;
    case "sequence":
      return tree.items.reduce((sum, item) => sum + minLength(item), 0);
    case "choice":
      return tree.items.reduce((least, item) => Math.min(least, minLength(item)), UNBOUNDED);
    case "repeat":
      return Math.min(tree.min * minLength(tree.body), UNBOUNDED);
    case "group":
    case "atomic":
      return minLength(tree.body);
    default:
      return 0;
  }
}

/**
 * How far a lookbehind reaches, or NaN where Java sees no "obvious maximum length". The sum overflows as an `int`,
 * because on the JVM `(?<=a*)` works, while `(?<=a*b*)` compiles and then never matches.
 */
export function reach(tree: Tree): number {
  // Overflow is an error only within a stretch that has no alternatives.
  let [settled, stretch] = [0, 0];
  const add = (sum: number, length: number): number => (Number.isNaN(sum + length) ? NaN : (sum + length) | 0);
  const choose = (lengths: number[]): void => {
    settled = add(add(settled, stretch), Math.max(...lengths));
    stretch = 0;
  };
  const visit = (node: Tree): void => {
    if (node.kind === "char" || node.kind === "lineBreak") stretch = add(stretch, node.kind === "char" ? 1 : 2);
    else if (node.kind === "reference") stretch = NaN;
    else if (node.kind === "sequence") node.items.forEach(visit);
    else if (node.kind === "choice") choose([-1, ...node.items.map(reach)]);
    else if (node.kind === "group") visit(node.body);
    else if (node.kind === "atomic") visitAlone(node.body);
    else if (node.kind === "repeat") visitRepeat(node);
  };
  const visitAlone = (node: Tree): void => {
    const outer = settled;
    settled = 0;
    visit(node);
    [settled, stretch] = [outer, add(settled, stretch)];
  };
  const visitRepeat = (repeat: Repeat): void => {
    const { body, mode } = repeat;
    if (isOptional(repeat))
      return body.kind === "group" && mode !== "possessive" ? choose([0, reach(body)]) : visitAlone(body);
    const once = isFlexibleLoop(repeat) ? NaN : reach(body);
    const total = add(stretch, Number.isNaN(once) ? NaN : Math.imul(once, repeat.max));
    stretch = total < stretch && !(body.kind === "char" && repeat.open && mode === "greedy") ? NaN : total;
  };
  visit(tree);
  return add(settled, stretch);
}
