/** Turns nested ranges into a source map's `mappings`, which are a flat list of points. */
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { lineAndColumn, lineStarts } from "../syntax/lines.ts";
import type { SourceFile } from "../syntax/source.ts";
import { type MappedRange, rangesAfterFormatting } from "./ranges.ts";

const OPENING = /[\s(]*/y;
/** No engine reports a position in these. */
const CLOSING = /(?:[\s),;\]]|\/\/.*|\/\*[^]*?\*\/)*/y;
/** The indentation of a line that begins with code, other than closing punctuation. */
const BEFORE_CODE = /(?<=^|[\r\n])[ \t]*(?=[^\s/*),;\]}])/g;
/** What stands in Java between an operand and the name or operator that follows it. */
const AFTER_OPERAND = /(?:[\s).]|\/\/.*|\/\*[^]*?\*\/)*/y;

/** `text` is the printed text, or what prettier made of it. */
export function mapToSource(
  source: SourceFile,
  printed: { readonly text: string; readonly ranges: readonly MappedRange[] },
  text: string,
): { mappings: string; sourceText: string } {
  const own = printed.ranges.filter(({ span }) => span.file === source);
  const ranges = text === printed.text ? own : rangesAfterFormatting(own, printed.text, text);
  const output = { path: "", text };
  const lines = lineStarts(output).map((): SourceMapSegment[] => []);
  for (const [offset, origin] of withEveryLine(pointsOf(ranges, text), text)) {
    const { line, column } = lineAndColumn(output, offset);
    const java = origin === undefined ? undefined : lineAndColumn(source, origin);
    lines[line - 1].push(java ? [column - 1, 0, java.line - 1, java.column - 1] : [column - 1]);
  }
  return { mappings: encode(lines), sourceText: source.text.replace(/\r\n?/g, "\n") };
}

/** The offset in the Java, if any, for each offset in `text` at which that changes, in order. */
function pointsOf(ranges: readonly MappedRange[], text: string): Map<number, number | undefined> {
  const points = new Map<number, number | undefined>();
  const open: MappedRange[] = [];
  const closeUpTo = (limit: number): void => {
    while (open.length > 0 && open[open.length - 1].end <= limit) {
      const [inner, outer] = [open.pop()!, open.at(-1)];
      const next = skip(CLOSING, text, inner.end);
      if (next >= Math.min(limit, outer?.end ?? limit)) continue;
      points.set(next, outer && resumedAt(outer, inner, text, next));
    }
  };
  for (const range of ranges) {
    closeUpTo(range.start);
    points.set(range.start, range.span.start);
    open.push(range);
  }
  closeUpTo(text.length);
  return points;
}

/** Many tools look for a mapping on the same line only, so a line that continues a range repeats it. */
function withEveryLine(points: ReadonlyMap<number, number | undefined>, text: string): [number, number | undefined][] {
  const starts = Array.from(text.matchAll(BEFORE_CODE), (match) => match.index + match[0].length);
  let origin: number | undefined;
  return [...new Set([...points.keys(), ...starts])]
    .sort((a, b) => a - b)
    .flatMap((offset): [number, number | undefined][] => {
      if (points.has(offset)) origin = points.get(offset);
      else if (origin === undefined) return [];
      return [[offset, origin]];
    });
}

/** Where the Java of `outer` goes on after `inner`. So each call of a chain has its own line, as on the JVM. */
function resumedAt(outer: MappedRange, inner: MappedRange, text: string, offset: number): number {
  const { file, start, end } = outer.span;
  if (offset === outer.end - 1 && text[offset] === "}") return file.text[end - 1] === "}" ? end - 1 : start;
  const isFirstOperand = skip(OPENING, text, outer.start) >= inner.start && inner.span.start >= start;
  const next = isFirstOperand ? skip(AFTER_OPERAND, file.text, inner.span.end) : end;
  return next < end ? next : start;
}

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return offset + (pattern.exec(text)?.[0].length ?? 0);
}
