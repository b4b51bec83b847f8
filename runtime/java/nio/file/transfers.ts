// Creating, removing, copying and moving.
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { files } from "../../../host/file-host.ts";
import { openFile } from "../../../host/file-opener.ts";
import type { FileStatus } from "../../../host/files.ts";
import { reasonFor, tryHost } from "../../io/file-failures.ts";
import { hostPath, statusOrNull, temporaryName } from "../../io/path-syntax.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { AtomicMoveNotSupportedException } from "./AtomicMoveNotSupportedException.ts";
import type { CopyOption } from "./CopyOption.ts";
import { DirectoryNotEmptyException } from "./DirectoryNotEmptyException.ts";
import { FileAlreadyExistsException } from "./FileAlreadyExistsException.ts";
import { LinkOption } from "./LinkOption.ts";
import { entriesOf, failureOf, onPath, statusOf } from "./path-access.ts";
import { Path } from "./Path.ts";
import { StandardCopyOption } from "./StandardCopyOption.ts";

export function createEmpty(path: Path, permissions: int | undefined): Path {
  onPath(path, (name) => openFile(name, { write: true, create: true, exclusive: true, permissions }).close());
  return path;
}

export function createFolder(path: Path, permissions: int | undefined): Path {
  onPath(path, (name) => files.makeDirectory(name, permissions));
  return path;
}

export function temporaryPath(directory: Path, prefix: string | null, suffix: string): Path {
  for (;;) {
    const name = Path.of(temporaryName(prefix ?? "", suffix));
    if (name.getParent() !== null) throw new IllegalArgumentException("Invalid prefix or suffix");
    const path = directory.resolve_Path(name);
    if (statusOrNull(path.toString(), false) === null) return path;
  }
}

export function removePath(path: Path): void {
  onPath(
    path,
    (name) => files.remove(name),
    (code) => (code === "ENOTEMPTY" || code === "EEXIST") && new DirectoryNotEmptyException(path.toString()),
  );
}

export function onPaths(source: Path, target: Path, operation: (source: string, target: string) => void): void {
  tryHost(
    () => operation(hostPath(source.toString()), hostPath(target.toString())),
    (code) => {
      throw failureOf(code, source, target);
    },
  );
}

export function checkOptions(options: readonly CopyOption[], allowed: readonly CopyOption[], message: string): void {
  const refused = options.map(nonNull).find((option) => !allowed.includes(option));
  if (refused) throw new UnsupportedOperationException(message.replace("%s", refused.toString()));
}

/** Clears the way for a copy or a move. False if the target is the source itself. */
function vacate(target: Path, source: FileStatus, options: readonly CopyOption[]): boolean {
  const existing = statusOrNull(target.toString(), false);
  if (existing === null) return true;
  if (existing.key === source.key) return false;
  if (!options.includes(StandardCopyOption.REPLACE_EXISTING)) throw new FileAlreadyExistsException(target.toString());
  removePath(target);
  return true;
}

function duplicate(source: Path, target: Path, status: FileStatus, withAttributes: boolean): void {
  if (status.kind === "file") onPath(source, (name) => files.checkAccess(name, "read"));
  onPath(target, (name) => {
    if (status.kind === "link") return files.symbolicLink(files.readLink(source.toString()), name);
    if (status.kind === "directory") files.makeDirectory(name, status.permissions);
    else files.copy(source.toString(), name);
    if (!withAttributes) return;
    files.setPermissions(name, status.permissions);
    files.setTimes(name, status.accessed, status.modified);
  });
}

export function copyPath(source: Path, target: Path, options: readonly CopyOption[]): void {
  const allowed = [StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS];
  checkOptions(options, allowed, "Unsupported copy option: %s");
  const status = statusOf(source, !options.includes(LinkOption.NOFOLLOW_LINKS));
  if (vacate(target, status, options))
    duplicate(source, target, status, options.includes(StandardCopyOption.COPY_ATTRIBUTES));
}

export function movePath(source: Path, target: Path, options: readonly CopyOption[]): void {
  const allowed = [StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE, LinkOption.NOFOLLOW_LINKS];
  checkOptions(options, allowed, "Unsupported option: %s");
  const isAtomic = options.includes(StandardCopyOption.ATOMIC_MOVE);
  if (!isAtomic && !vacate(target, statusOf(source, false), options)) return;
  const [from, to] = [source.toString(), target.toString()];
  tryHost(
    () => files.rename(from, to),
    (code) => {
      if (code !== "EXDEV") throw failureOf(code, source, target);
      if (isAtomic) throw new AtomicMoveNotSupportedException(from, to, reasonFor(code));
      const status = statusOf(source, false);
      if (status.kind === "directory" && entriesOf(source).length > 0) throw new DirectoryNotEmptyException(from);
      duplicate(source, target, status, true);
      removePath(source);
    },
  );
}
