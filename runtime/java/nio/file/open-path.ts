// Opens a path by the rules of `StandardOpenOption`.
import { nonNull } from "../../../core/nulls.ts";
import { files } from "../../../host/file-host.ts";
import { openFile } from "../../../host/file-opener.ts";
import type { OpenMode } from "../../../host/files.ts";
import { reasonFor } from "../../io/file-failures.ts";
import { FileDescriptor } from "../../io/FileDescriptor.ts";
import { IOException } from "../../io/IOException.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { ClosedChannelException } from "../channels/ClosedChannelException.ts";
import { LinkOption } from "./LinkOption.ts";
import type { OpenOption } from "./OpenOption.ts";
import { onPath } from "./path-access.ts";
import type { Path } from "./Path.ts";
import { StandardOpenOption } from "./StandardOpenOption.ts";

export function channelMode(options: readonly OpenOption[]): OpenMode {
  const has = (option: OpenOption): boolean => options.includes(option);
  const append = has(StandardOpenOption.APPEND);
  if (!append && !has(StandardOpenOption.WRITE)) return { read: true };
  const read = has(StandardOpenOption.READ);
  const truncate = has(StandardOpenOption.TRUNCATE_EXISTING);
  if (append && read) throw new IllegalArgumentException("READ + APPEND not allowed");
  if (append && truncate) throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
  const exclusive = has(StandardOpenOption.CREATE_NEW);
  const create = exclusive || has(StandardOpenOption.CREATE);
  const sync = has(StandardOpenOption.SYNC) || has(StandardOpenOption.DSYNC);
  return { read, write: true, append, truncate, create, exclusive, sync };
}

export function openPath(path: Path, options: readonly OpenOption[], mode: OpenMode): FileDescriptor {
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
