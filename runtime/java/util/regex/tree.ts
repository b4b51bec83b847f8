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
export function reach(tree: Tree, before: number = 0): number {
  if (Number.isNaN(before)) return NaN;
  const plus = (length: number): number => (Number.isNaN(length) ? NaN : (before + length) | 0);
  switch (tree.kind) {
    case "char":
      return plus(1);
    case "lineBreak":
      return plus(2);
    case "reference":
      return NaN;
    case "sequence":
      return tree.items.reduce((sum, item) => reach(item, sum), before);
    case "choice":
      return plus(Math.max(-1, ...tree.items.map((item) => reach(item))));
    case "group":
    case "atomic":
      return reach(tree.body, before);
    case "repeat": {
      if (tree.body.kind === "char" && tree.open && tree.mode === "greedy") return plus(UNBOUNDED);
      if (isOptional(tree) && tree.mode === "possessive") return reach(tree.body, before);
      const once = reach(tree.body);
      if (isOptional(tree)) return plus(once);
      if (isFlexibleLoop(tree) || Number.isNaN(once)) return NaN;
      const total = plus(Math.imul(once, tree.max));
      return total < before ? NaN : total;
    }
    default:
      return before;
  }
}
