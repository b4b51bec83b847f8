// The host's files. Every call is synchronous, and fails with an error whose `code` is a POSIX name such as ENOENT.

export interface OpenMode {
  readonly read?: boolean;
  readonly write?: boolean;
  readonly append?: boolean;
  readonly create?: boolean;
  /** Fails if the file exists. */
  readonly exclusive?: boolean;
  readonly truncate?: boolean;
  readonly noFollow?: boolean;
  readonly sync?: boolean;
  readonly permissions?: number;
}

/** Without a position, a transfer goes on from where the last one ended. */
export interface OpenFile {
  read(bytes: Int8Array, position?: number): number;
  write(bytes: Int8Array, position?: number): void;
  /** Undefined for what has no positions, such as a pipe. */
  size(): number | undefined;
  truncate(size: number): void;
  sync(): void;
  close(): void;
}

export interface FileStatus {
  readonly kind: "file" | "directory" | "link" | "other";
  readonly size: bigint;
  readonly permissions: number;
  /** The same for all names of one file. */
  readonly key: string;
  /** Times are nanoseconds since the epoch. */
  readonly modified: bigint;
  readonly accessed: bigint;
  readonly created: bigint;
}

export type Access = "read" | "write" | "execute";

export interface FileHost {
  readonly isWindows: boolean;
  /** The absolute form of a path, for one that is relative to a drive. */
  resolve(path: string): string;
  status(path: string, followLinks: boolean): FileStatus;
  checkAccess(path: string, access: Access): void;
  /** In the directory's own order. */
  list(path: string): string[];
  makeDirectory(path: string, permissions?: number): void;
  /** Removes a file, a link or an empty directory. */
  remove(path: string): void;
  /** Removes it, if it can, when the program ends; the last to be named goes first. */
  removeAtExit(path: string): void;
  rename(from: string, to: string): void;
  copy(from: string, to: string): void;
  link(existing: string, path: string): void;
  symbolicLink(target: string, path: string): void;
  readLink(path: string): string;
  realPath(path: string): string;
  setPermissions(path: string, permissions: number): void;
  setTimes(path: string, accessed: bigint, modified: bigint): void;
  space(path: string): { total: bigint; free: bigint; usable: bigint };
}
