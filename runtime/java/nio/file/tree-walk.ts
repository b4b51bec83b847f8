// Depth-first walks of a file tree, for a visitor or as a stream.
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { IOException } from "../../io/IOException.ts";
import { statusOrNull } from "../../io/path-syntax.ts";
import { UncheckedIOException } from "../../io/UncheckedIOException.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Spliterator } from "../../util/Spliterator.ts";
import { type Stream, lazyStream } from "../../util/stream/Stream.ts";
import type { BasicFileAttributes } from "./attribute/BasicFileAttributes.ts";
import { FileSystemLoopException } from "./FileSystemLoopException.ts";
import type { FileVisitOption } from "./FileVisitOption.ts";
import type { FileVisitor } from "./FileVisitor.ts";
import { FileVisitResult } from "./FileVisitResult.ts";
import { HostAttributes } from "./host-attributes.ts";
import { entriesOf, statusOf } from "./path-access.ts";
import type { Path } from "./Path.ts";

interface Entry {
  readonly path: Path;
  readonly attributes: HostAttributes;
  /** Null for what the walk does not enter. */
  readonly children: Path[] | null;
}

export class TreeWalk {
  private readonly maxDepth: int;
  private readonly followsLinks: boolean;

  constructor(maxDepth: int, options: Iterable<FileVisitOption>) {
    this.followsLinks = [...options].map(nonNull).length > 0;
    if (maxDepth < 0) throw new IllegalArgumentException("'maxDepth' is negative");
    this.maxDepth = maxDepth;
  }

  stream(start: Path, accepts: (path: Path, attributes: BasicFileAttributes) => boolean): Stream<Path> {
    const first = this.enter(start, []);
    if (first instanceof IOException) throw first;
    return lazyStream(this.paths(first, [], accepts), Spliterator.DISTINCT);
  }

  visit(path: Path, visitor: FileVisitor<Path>, ancestors: readonly Entry[] = []): FileVisitResult {
    const entry = this.enter(path, ancestors);
    if (entry instanceof IOException) return nonNull(visitor.visitFileFailed(path, entry));
    if (entry.children === null) return nonNull(visitor.visitFile(path, entry.attributes));
    const before = nonNull(visitor.preVisitDirectory(path, entry.attributes));
    if (before !== FileVisitResult.CONTINUE) return before;
    for (const child of entry.children) {
      const result = this.visit(child, visitor, [...ancestors, entry]);
      if (result === FileVisitResult.TERMINATE) return result;
      if (result === FileVisitResult.SKIP_SIBLINGS) break;
    }
    const after = nonNull(visitor.postVisitDirectory(path, null));
    return after === FileVisitResult.TERMINATE ? after : FileVisitResult.CONTINUE;
  }

  private *paths(
    entry: Entry,
    ancestors: readonly Entry[],
    accepts: (path: Path, attributes: BasicFileAttributes) => boolean,
  ): Generator<Path> {
    if (accepts(entry.path, entry.attributes)) yield entry.path;
    const above = [...ancestors, entry];
    for (const child of entry.children ?? []) {
      const next = this.enter(child, above);
      if (next instanceof IOException) throw new UncheckedIOException(next);
      yield* this.paths(next, above, accepts);
    }
  }

  private enter(path: Path, ancestors: readonly Entry[]): Entry | IOException {
    try {
      // A link that leads nowhere is visited as a link.
      const status = (this.followsLinks && statusOrNull(path.toString())) || statusOf(path, false);
      const attributes = new HostAttributes(status);
      if (status.kind !== "directory" || ancestors.length >= this.maxDepth) return { path, attributes, children: null };
      if (this.followsLinks && ancestors.some((above) => above.attributes.fileKey() === status.key)) {
        return new FileSystemLoopException(path.toString());
      }
      return { path, attributes, children: entriesOf(path) };
    } catch (failure) {
      if (failure instanceof IOException) return failure;
      throw failure;
    }
  }
}
