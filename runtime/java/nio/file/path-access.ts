// Calls the host on behalf of a `Path`, and throws what java.nio.file throws.
import { nonNull } from "../../../core/nulls.ts";
import { files } from "../../../host/file-host.ts";
import type { FileStatus } from "../../../host/files.ts";
import { reasonFor, tryHost } from "../../io/file-failures.ts";
import type { IOException } from "../../io/IOException.ts";
import { hostPath } from "../../io/path-syntax.ts";
import { AccessDeniedException } from "./AccessDeniedException.ts";
import { FileAlreadyExistsException } from "./FileAlreadyExistsException.ts";
import { FileSystemException } from "./FileSystemException.ts";
import type { LinkOption } from "./LinkOption.ts";
import { NoSuchFileException } from "./NoSuchFileException.ts";
import { NotDirectoryException } from "./NotDirectoryException.ts";
import type { Path } from "./Path.ts";

export function failureOf(code: string, path: Path, other?: Path): FileSystemException {
  const names = [path.toString(), other?.toString() ?? null] as const;
  if (code === "ENOENT") return new NoSuchFileException(...names, null);
  if (code === "EEXIST") return new FileAlreadyExistsException(...names, null);
  if (code === "EACCES") return new AccessDeniedException(...names, null);
  const more = code === "ELOOP" ? " or unable to access attributes of symbolic link" : "";
  return new FileSystemException(...names, reasonFor(code) + more);
}

/** `special` gives the exception for a code that means something of its own to this operation. */
export function onPath<T>(
  path: Path,
  operation: (name: string) => T,
  special?: (code: string) => IOException | false,
): T {
  return tryHost(
    () => operation(hostPath(path.toString())),
    (code) => {
      throw special?.(code) || failureOf(code, path);
    },
  );
}

export function statusOf(path: Path, followLinks: boolean): FileStatus {
  return onPath(
    path,
    (name) => files.status(name, followLinks),
    (code) => code === "ENOTDIR" && failureOf("ENOENT", path),
  );
}

export function followsLinks(options: readonly LinkOption[]): boolean {
  return options.map(nonNull).length === 0;
}

export function entriesOf(directory: Path): Path[] {
  const names = onPath(
    directory,
    (name) => files.list(name),
    (code) => code === "ENOTDIR" && new NotDirectoryException(directory.toString()),
  );
  return names.map((name) => directory.resolve_String(name));
}
