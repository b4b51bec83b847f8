/**
 * Streams have no twins. In a program with pipes, a thread suspends before a read until its pipe holds something, and
 * waits in place only for the rest of a line or a record.
 */
import { infoOfValue } from "../core/type-info.ts";
import type { Steps } from "./strand.ts";

/** A stream, a reader or a pipe. */
export interface Source {
  /** What its next read must ask, if it has nothing buffered. */
  $upstream?(): object | null;
  $awaitInput?(): Steps<void>;
}

export function* awaitPipe(stream: Source, args: readonly unknown[]): Steps<void> {
  const wanted = args.at(-1);
  if (wanted === 0 || (ArrayBuffer.isView(wanted) && wanted.byteLength === 0)) return;
  let source: Source | null = stream;
  // A subclass may have a buffer of its own.
  while (source?.$upstream && infoOfValue(source).name.startsWith("java.")) source = source.$upstream();
  if (source?.$awaitInput) yield* source.$awaitInput();
}
