// Turns the host's error codes into what java.io throws.
import { openFile } from "../../host/file-opener.ts";
import type { OpenFile, OpenMode } from "../../host/files.ts";
import { FileNotFoundException } from "./FileNotFoundException.ts";
import { IOException } from "./IOException.ts";

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "Permission denied",
  EBADF: "Bad file descriptor",
  EBUSY: "Device or resource busy",
  EEXIST: "File exists",
  EINVAL: "Invalid argument",
  EIO: "Input/output error",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  EMFILE: "Too many open files",
  ENAMETOOLONG: "File name too long",
  ENOENT: "No such file or directory",
  ENOSPC: "No space left on device",
  ENOSYS: "No file system in this environment",
  ENOTDIR: "Not a directory",
  ENOTEMPTY: "Directory not empty",
  EPERM: "Operation not permitted",
  EROFS: "Read-only file system",
  EXDEV: "Invalid cross-device link",
};

export function reasonFor(code: string): string {
  return REASONS[code] ?? code;
}

/** Runs a call to the host, and gives its error code to `otherwise` if it fails. */
export function tryHost<T>(operation: () => T, otherwise: (code: string) => T): T {
  try {
    return operation();
  } catch (failure) {
    const { code } = failure as { code?: unknown };
    if (typeof code !== "string") throw failure;
    return otherwise(code);
  }
}

export function hostSucceeds(operation: () => void): boolean {
  return tryHost<unknown>(operation, () => false) !== false;
}

export function throwIo(code: string): never {
  throw new IOException(reasonFor(code));
}

export function openNamed(path: string, mode: OpenMode): OpenFile {
  if (path.includes("\0")) throw new FileNotFoundException("Invalid file path");
  return tryHost(
    () => openFile(path, mode),
    (code) => {
      throw new FileNotFoundException(`${path} (${reasonFor(code)})`);
    },
  );
}
