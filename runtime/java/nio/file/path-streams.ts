// Opens a path by the rules of `StandardOpenOption`.
import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { nonNull } from "../../../core/nulls.ts";
import { files } from "../../../host/file-host.ts";
import { openFile } from "../../../host/file-opener.ts";
import type { OpenMode } from "../../../host/files.ts";
import { reasonFor } from "../../io/file-failures.ts";
import { FileDescriptor } from "../../io/FileDescriptor.ts";
import { FileInputStream } from "../../io/FileInputStream.ts";
import { FileOutputStream } from "../../io/FileOutputStream.ts";
import type { InputStream } from "../../io/InputStream.ts";
import { IOException } from "../../io/IOException.ts";
import type { OutputStream } from "../../io/OutputStream.ts";
import { finishAndClose } from "../../io/stream-checks.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { ClosedChannelException } from "../channels/ClosedChannelException.ts";
import { LinkOption } from "./LinkOption.ts";
import type { OpenOption } from "./OpenOption.ts";
import { onPath } from "./path-access.ts";
import type { Path } from "./Path.ts";
import { StandardOpenOption } from "./StandardOpenOption.ts";

/** Unlike its superclass, it skips only within the file. */
class PathInput extends FileInputStream {
  override skip(count: long): long {
    const position = this.getFD().$position;
    if (position === undefined) return super.skip(count);
    const left = Math.max(0, this.getFD().$size() - position);
    return super.skip(BigInt(Math.max(-position, Math.min(Number(count), left))));
  }
}
defineClass(PathInput, "sun.nio.ch.ChannelInputStream");

export function openInput(path: Path, options: readonly OpenOption[]): InputStream {
  const refused = options.find((option) => option === StandardOpenOption.APPEND || option === StandardOpenOption.WRITE);
  if (refused) throw new UnsupportedOperationException(`'${refused.toString()}' not allowed`);
  return new PathInput(openPath(path, options, { read: true }));
}

export function openOutput(path: Path, options: readonly OpenOption[]): OutputStream {
  if (options.includes(StandardOpenOption.READ)) throw new IllegalArgumentException("READ not allowed");
  const append = options.includes(StandardOpenOption.APPEND);
  const truncate = options.length === 0 || options.includes(StandardOpenOption.TRUNCATE_EXISTING);
  if (append && truncate) throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
  const exclusive = options.includes(StandardOpenOption.CREATE_NEW);
  const create = options.length === 0 || exclusive || options.includes(StandardOpenOption.CREATE);
  const sync = options.includes(StandardOpenOption.SYNC) || options.includes(StandardOpenOption.DSYNC);
  return new FileOutputStream(openPath(path, options, { write: true, append, truncate, create, exclusive, sync }));
}

function openPath(path: Path, options: readonly OpenOption[], mode: OpenMode): FileDescriptor {
  const unknown = options
    .map(nonNull)
    .find((option) => !(option instanceof StandardOpenOption || option instanceof LinkOption));
  if (unknown) throw new UnsupportedOperationException(`${unknown.toString()} not supported`);
  const noFollow = options.includes(LinkOption.NOFOLLOW_LINKS);
  const file = onPath(
    path,
    (name) => openFile(name, { ...mode, noFollow }),
    (code) => noFollow && code === "ELOOP" && new IOException(`${reasonFor(code)} (NOFOLLOW_LINKS specified)`),
  );
  if (options.includes(StandardOpenOption.DELETE_ON_CLOSE)) onPath(path, (name) => files.remove(name));
  const descriptor = FileDescriptor.$of(file, mode.append);
  descriptor.$closedFailure = () => new ClosedChannelException();
  return descriptor;
}

/** Uses a resource and closes it, as `try` does. */
export function closing<R extends { close(): void }, T>(resource: R, use: (resource: R) => T): T {
  let result!: T;
  finishAndClose(resource, () => (result = use(resource)));
  return result;
}
