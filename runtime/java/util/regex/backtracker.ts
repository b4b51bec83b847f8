// Runs any pattern: each node becomes a closure that matches it and then calls the closure for what follows.
import { anchorTest, graphemeEnd, visibleEnd, visibleStart } from "./anchors.ts";
import { fold, isVerticalSpace, quickTest } from "./char-sets.ts";
import { CASE_INSENSITIVE } from "./flags.ts";
import { advance, charLoop, flexibleLoop, rigidLoop } from "./loops.ts";
import { BoundedMatch, failAtEnd, finish, isInsidePair, type Match, type Search, type Step } from "./search.ts";
import {
  contains,
  isFlexibleLoop,
  isOptional,
  minLength,
  reach,
  UNBOUNDED,
  type Lookbehind,
  type Repeat,
  type Syntax,
  type Tree,
} from "./tree.ts";
import { WIDE_CHOICE, wideChoice } from "./wide-choice.ts";

export class Backtracker {
  private readonly syntax: Syntax;
  private readonly blankSlots: number[];
  private readonly root: Step;
  private readonly shortest: number;
  private readonly anchored: boolean;

  constructor(syntax: Syntax) {
    const { tree } = syntax;
    this.syntax = syntax;
    this.blankSlots = Array.from({ length: 2 * syntax.groupCount + 2 }, () => -1);
    this.shortest = leadingLength(tree).length;
    this.anchored = startsAtInputStart(tree);
    this.root = this.compile(
      tree,
      (search, at) => (search.extent !== "whole" || at === search.to) && finish(search, at),
      !contains(tree, ({ kind }) => kind === "reference"),
    );
  }

  run(search: Search): Match | null {
    const { text, start } = search;
    search.slots = this.blankSlots.slice();
    if (search.extent !== "anywhere" || this.anchored) return this.root(search, start) ? matchAt(search, start) : null;
    const { byCodePoints } = this.syntax;
    for (let at = start, last = search.to - this.shortest; at <= last; at++) {
      if (byCodePoints && at > start && isInsidePair(text, at)) continue;
      if (this.root(search, at)) return matchAt(search, at);
    }
    search.hitEnd = true;
    return null;
  }

  private reserve(count: number): number {
    for (let i = 0; i < count; i++) this.blankSlots.push(-1);
    return this.blankSlots.length - count;
  }

  /** `stateless` says that whether the rest matches depends only on the place. */
  private compile(tree: Tree, next: Step, stateless: boolean): Step {
    switch (tree.kind) {
      case "char": {
        const test = quickTest(tree.set);
        const { narrow } = tree.set;
        return (search, at) => {
          const end = advance(search, at, test, narrow);
          return end >= 0 && next(search, end);
        };
      }
      case "sequence":
        return tree.items.reduceRight((rest: Step, item) => this.compile(item, rest, stateless), next);
      case "choice": {
        if (tree.items.length >= WIDE_CHOICE)
          return wideChoice(tree.items, (item) => this.compile(item, next, stateless), next);
        const options = tree.items.map((item) => this.compile(item, next, stateless));
        return (search, at) => {
          for (let i = 0; i < options.length; i++) if (options[i](search, at)) return true;
          return false;
        };
      }
      case "group":
        return tree.index === 0 ? this.compile(tree.body, next, stateless) : this.capture(tree, next, stateless);
      case "atomic": {
        const body = this.compile(tree.body, finish, stateless);
        return (search, at) => body(search, at) && next(search, search.end);
      }
      case "lookahead":
        return lookahead(this.compile(tree.body, finish, stateless), tree.negated, next);
      case "lookbehind": {
        const body = this.compile(tree.body, (search, at) => at === search.lookbehindEnd, false);
        return lookbehind(tree, body, next);
      }
      case "anchor": {
        const test = anchorTest(tree.anchor, tree.flags);
        return (search, at) => test(search, at) && next(search, at);
      }
      case "reference":
        return tree.index > this.syntax.groupCount ? () => false : reference(tree.index, tree.flags, next);
      case "lineBreak":
        return lineBreak(next);
      case "grapheme":
        return (search, at) =>
          at < search.to ? next(search, graphemeEnd(search.text, at, search.to)) : failAtEnd(search);
      case "repeat":
        return this.repeat(tree, next, stateless);
    }
  }

  private capture({ index, body }: Tree & { kind: "group" }, next: Step, stateless: boolean): Step {
    const opened = this.reserve(1);
    const close: Step = (search, at) => {
      const { slots } = search;
      const oldStart = slots[2 * index];
      const oldEnd = slots[2 * index + 1];
      slots[2 * index] = slots[opened];
      slots[2 * index + 1] = at;
      if (next(search, at)) return true;
      slots[2 * index] = oldStart;
      slots[2 * index + 1] = oldEnd;
      return false;
    };
    const inside = this.compile(body, close, stateless);
    return (search, at) => {
      const outer = search.slots[opened];
      search.slots[opened] = at;
      const matched = inside(search, at);
      search.slots[opened] = outer;
      return matched;
    };
  }

  private repeat(repeat: Repeat, next: Step, stateless: boolean): Step {
    const { body, mode } = repeat;
    if (body.kind === "char" && mode === "greedy") return charLoop(repeat, quickTest(body.set), body.set.narrow, next);
    const isGroup = body.kind === "group" && mode !== "possessive";
    if (isOptional(repeat)) {
      const present = this.compile(
        isGroup ? body : { kind: "atomic", body },
        isGroup || mode !== "possessive" ? next : finish,
        false,
      );
      if (mode === "possessive") return (search, at) => next(search, present(search, at) ? search.end : at);
      const [first, second] = mode === "lazy" ? [next, present] : [present, next];
      return (search, at) => first(search, at) || second(search, at);
    }
    if (isFlexibleLoop(repeat)) {
      const remembers = stateless && mode === "greedy" && repeat.max === UNBOUNDED;
      return flexibleLoop(repeat, (after) => this.compile(body, after, false), this.reserve(2), remembers, next);
    }
    return rigidLoop(repeat, this.compile(isGroup ? body.body : body, finish, false), isGroup ? body.index : 0, next);
  }
}

function matchAt({ text, slots, end }: Search, start: number): Match {
  slots[0] = start;
  slots[1] = end;
  return new BoundedMatch(text, start, end, slots);
}

function startsAtInputStart(tree: Tree): boolean {
  if (tree.kind === "sequence") return tree.items.length > 0 && startsAtInputStart(tree.items[0]);
  return tree.kind === "anchor" && tree.anchor === "inputStart";
}

/** The least length up to the first flexible loop. A search tries no start nearer to the end, which `hitEnd` shows. */
function leadingLength(tree: Tree): { length: number; stopped: boolean } {
  if (tree.kind === "group") return leadingLength(tree.body);
  if (tree.kind === "repeat" && isFlexibleLoop(tree)) return { length: 0, stopped: true };
  if (tree.kind === "repeat") return { length: tree.min * leadingLength(tree.body).length, stopped: false };
  if (tree.kind === "atomic") return { length: leadingLength(tree.body).length, stopped: false };
  if (tree.kind === "choice") {
    const length = tree.items.reduce((least, item) => Math.min(least, leadingLength(item).length), UNBOUNDED);
    return { length, stopped: false };
  }
  if (tree.kind !== "sequence") return { length: minLength(tree), stopped: false };
  let length = 0;
  for (const item of tree.items) {
    const part = leadingLength(item);
    length += part.length;
    if (part.stopped) return { length, stopped: true };
  }
  return { length, stopped: false };
}

function lookahead(body: Step, negated: boolean, next: Step): Step {
  return (search, at) => {
    const { to } = search;
    search.to = visibleEnd(search);
    if (negated && at >= search.to) search.requireEnd = true;
    const matched = body(search, at);
    search.to = to;
    return matched !== negated && next(search, at);
  };
}

function lookbehind({ body: tree, negated, byCodePoints }: Lookbehind, body: Step, next: Step): Step {
  const [nearest, furthest] = [leadingLength(tree).length, reach(tree)];
  const back = (text: string, from: number, count: number): number => {
    if (!byCodePoints) return (from - count) | 0;
    let at = from;
    for (let left = count; left > 0 && at > 0; left--) at -= isInsidePair(text, at - 1) ? 2 : 1;
    // The JVM measures a reach that has overflowed on the text ahead.
    for (let left = -count | 0; left > 0 && at < text.length; left--) at += isInsidePair(text, at + 1) ? 2 : 1;
    return from - Math.abs(from - at);
  };
  return (search, at) => {
    const { text, from, lookbehindEnd } = search;
    search.from = visibleStart(search);
    search.lookbehindEnd = at;
    const first = Math.max(search.from, back(text, at, furthest));
    let start = back(text, at, nearest);
    while (start >= first && !body(search, start)) start = start > first ? back(text, start, 1) : -1;
    search.from = from;
    search.lookbehindEnd = lookbehindEnd;
    return start >= first !== negated && next(search, at);
  };
}

function reference(index: number, flags: number, next: Step): Step {
  return (search, at) => {
    const { text, slots } = search;
    const start = slots[2 * index];
    const length = slots[2 * index + 1] - start;
    if (start < 0) return false;
    if (at + length > search.to) return failAtEnd(search);
    for (let i = 0; i < length; i++) {
      if (flags & CASE_INSENSITIVE) {
        const c = text.codePointAt(at + i) as number;
        if (fold(c, flags) !== fold(text.codePointAt(start + i) as number, flags)) return false;
        if (c > 0xffff) i++;
      } else if (text.charCodeAt(at + i) !== text.charCodeAt(start + i)) return false;
    }
    return next(search, at + length);
  };
}

function lineBreak(next: Step): Step {
  return (search, at) => {
    if (at >= search.to) return failAtEnd(search);
    const c = search.text.charCodeAt(at);
    if (c === 0x0d) {
      if (at + 1 === search.to) search.hitEnd = true;
      else if (search.text.charCodeAt(at + 1) === 0x0a && next(search, at + 2)) return true;
    }
    return isVerticalSpace(c) && next(search, at + 1);
  };
}
