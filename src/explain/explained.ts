/** What ties a module's text to its Java, as plain data. */
import type { MappedRange } from "../emit/ranges.ts";
import type { SourceFile, Span } from "../syntax/source.ts";
import type { RuleName } from "./rules.ts";

/** Offsets in UTF-16 code units; the end is exclusive. */
export type Offsets = readonly [start: number, end: number];

export interface Link {
  readonly java: Offsets;
  readonly typescript: Offsets;
}

export interface Explanation {
  readonly java: Offsets;
  readonly rule: RuleName;
}

/** Lowering kept `rule` for the code at `span`. */
export interface KeptRule {
  readonly rule: RuleName;
  readonly span: Span;
}

export type Explain = (rule: RuleName, node: { readonly span: Span }) => void;

/** A rule counts only for code that reached the module, which may hold just a part of its file. */
export function explained(
  source: SourceFile,
  ranges: readonly MappedRange[],
  kept: readonly KeptRule[],
): { links: Link[]; explanations: Explanation[]; javaText: string } {
  const isOwn = ({ span }: { readonly span: Span }): boolean => span.file === source && span.start < span.end;
  const links = ranges
    .filter(isOwn)
    .map(({ start, end, span }): Link => ({ java: [span.start, span.end], typescript: [start, end] }));
  const distinct = new Map(
    kept.filter(isOwn).map((each) => [`${each.span.start} ${each.span.end} ${each.rule}`, each]),
  );
  const explanations = [...distinct.values()]
    .filter(({ span }) => links.some(({ java: [start, end] }) => start < span.end && span.start < end))
    .sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end)
    .map(({ rule, span }): Explanation => ({ java: [span.start, span.end], rule }));
  return { links, explanations, javaText: source.text };
}
