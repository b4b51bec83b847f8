import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char, int, long } from "../../core/primitives.ts";
import { files } from "../../host/file-host.ts";
import { openFile } from "../../host/file-opener.ts";
import type { OpenMode } from "../../host/files.ts";
import { Comparable, compareTo } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject, hashCode } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import { URI } from "../net/URI.ts";
import { Path } from "../nio/file/Path.ts";
import { hostSucceeds, throwIo, tryHost } from "./file-failures.ts";
import { FileFilter, type FileFilterLike } from "./FileFilter.ts";
import { FileInputStream } from "./FileInputStream.ts";
import { FilenameFilter, type FilenameFilterLike } from "./FilenameFilter.ts";
import type { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";
import {
  absolutePath,
  hostPath,
  isAbsolutePath,
  joinPaths,
  namesOf,
  normalPath,
  parentOf,
  pathKey,
  pathOfUri,
  rootPaths,
  separator,
  statusOrNull,
  temporaryDirectory,
  temporaryName,
  tidyPath,
  uriPathOf,
} from "./path-syntax.ts";
import { Serializable } from "./Serializable.ts";

const NEW_FILE: OpenMode = { write: true, create: true, exclusive: true };

export class JavaFile extends JavaObject implements Comparable<JavaFile>, Serializable {
  static readonly separator: string = separator();
  static readonly separatorChar: char = JavaFile.separator.charCodeAt(0);
  static readonly pathSeparator: string = files.isWindows ? ";" : ":";
  static readonly pathSeparatorChar: char = JavaFile.pathSeparator.charCodeAt(0);

  readonly $path: string;

  constructor(path: string | URI);
  constructor(parent: string | JavaFile | null, child: string);
  constructor(first: string | URI | JavaFile | null, child?: string) {
    super();
    if (child === undefined) {
      this.$path = typeof first === "string" ? tidyPath(first) : pathOfUri(nonNull(first as URI));
    } else {
      const parent = first instanceof JavaFile ? first.$path : (first as string | null);
      this.$path = joinPaths(parent === "" ? separator() : (parent ?? ""), nonNull(child));
    }
  }

  static listRoots(): JavaFile[] {
    return arrayOf(
      JavaFile,
      rootPaths().map((root) => new JavaFile(root)),
    );
  }

  static createTempFile(prefix: string, suffix: string | null, directory?: JavaFile | null): JavaFile {
    if (prefix.length < 3) {
      throw new IllegalArgumentException(`Prefix string "${prefix}" too short: length must be at least 3`);
    }
    for (;;) {
      const name = temporaryName(new JavaFile(prefix).getName(), suffix ?? ".tmp");
      const file = new JavaFile(directory ?? temporaryDirectory(), name);
      if (file.getName() !== name) throw new IOException(`Unable to create temporary file, ${name}`);
      if (file.createNewFile()) return file;
    }
  }

  getName(): string {
    return namesOf(this.$path).at(-1) ?? "";
  }

  getParent(): string | null {
    return parentOf(this.$path);
  }

  getParentFile(): JavaFile | null {
    const parent = this.getParent();
    return parent === null ? null : new JavaFile(parent);
  }

  getPath(): string {
    return this.$path;
  }

  isAbsolute(): boolean {
    return isAbsolutePath(this.$path);
  }

  getAbsolutePath(): string {
    return absolutePath(this.$path);
  }

  getAbsoluteFile(): JavaFile {
    return new JavaFile(this.getAbsolutePath());
  }

  getCanonicalPath(): string {
    return canonical(absolutePath(this.$validPath()));
  }

  getCanonicalFile(): JavaFile {
    return new JavaFile(this.getCanonicalPath());
  }

  toURI(): URI {
    return new URI("file", null, uriPathOf(this.$path).replace(/^\/\//, "////"), null);
  }

  toPath(): Path {
    return Path.of(this.$path);
  }

  canRead(): boolean {
    return this.$succeeds((path) => files.checkAccess(path, "read"));
  }

  canWrite(): boolean {
    return this.$succeeds((path) => files.checkAccess(path, "write"));
  }

  canExecute(): boolean {
    return this.$succeeds((path) => files.checkAccess(path, "execute"));
  }

  exists(): boolean {
    return statusOrNull(this.$path) !== null;
  }

  isDirectory(): boolean {
    return statusOrNull(this.$path)?.kind === "directory";
  }

  isFile(): boolean {
    return statusOrNull(this.$path)?.kind === "file";
  }

  isHidden(): boolean {
    return this.getName().startsWith(".");
  }

  lastModified(): long {
    return (statusOrNull(this.$path)?.modified ?? 0n) / 1_000_000n;
  }

  length(): long {
    return statusOrNull(this.$path)?.size ?? 0n;
  }

  createNewFile(): boolean {
    const create = (): boolean => {
      openFile(this.$validPath(), NEW_FILE).close();
      return true;
    };
    return tryHost(create, (code) => code !== "EEXIST" && throwIo(code));
  }

  delete(): boolean {
    return this.$succeeds((path) => files.remove(path));
  }

  deleteOnExit(): void {
    files.removeAtExit(this.$path);
  }

  list(): string[] | null {
    return this.list_FilenameFilter(null);
  }

  list_FilenameFilter(filter: FilenameFilterLike | null): string[] | null {
    const names = tryHost<string[] | null>(
      () => files.list(hostPath(this.$path)),
      () => null,
    );
    const test = filter && FilenameFilter.lambda(filter);
    return (
      names &&
      arrayOf<string>(
        JavaString,
        names.filter((name) => test?.accept_File_String(this, name) ?? true),
      )
    );
  }

  listFiles(): JavaFile[] | null {
    return this.listFiles_FilenameFilter(null);
  }

  listFiles_FilenameFilter(filter: FilenameFilterLike | null): JavaFile[] | null {
    const names = this.list_FilenameFilter(filter);
    return (
      names &&
      arrayOf(
        JavaFile,
        names.map((name) => new JavaFile(joinPaths(this.$path, name))),
      )
    );
  }

  listFiles_FileFilter(filter: FileFilterLike | null): JavaFile[] | null {
    const all = this.listFiles_FilenameFilter(null);
    const test = filter && FileFilter.lambda(filter);
    return (
      all &&
      arrayOf(
        JavaFile,
        all.filter((file) => test?.accept(file) ?? true),
      )
    );
  }

  mkdir(): boolean {
    return this.$succeeds((path) => files.makeDirectory(path));
  }

  mkdirs(): boolean {
    if (this.exists()) return false;
    if (this.mkdir()) return true;
    const whole = new JavaFile(canonical(this.getAbsolutePath()));
    const parent = whole.getParentFile();
    return parent !== null && (parent.mkdirs() || parent.exists()) && whole.mkdir();
  }

  renameTo(target: JavaFile): boolean {
    return this.$succeeds((path) => files.rename(path, target.$path));
  }

  setLastModified(millis: long): boolean {
    if (millis < 0n) throw new IllegalArgumentException("Negative time");
    return this.$succeeds((path) => files.setTimes(path, files.status(path, true).accessed, millis * 1_000_000n));
  }

  setReadOnly(): boolean {
    return this.$permit(2, false, false);
  }

  setReadable(isOn: boolean): boolean {
    return this.setReadable_boolean_boolean(isOn, true);
  }

  setReadable_boolean_boolean(isOn: boolean, ownerOnly: boolean): boolean {
    return this.$permit(4, isOn, ownerOnly);
  }

  setWritable(isOn: boolean): boolean {
    return this.setWritable_boolean_boolean(isOn, true);
  }

  setWritable_boolean_boolean(isOn: boolean, ownerOnly: boolean): boolean {
    return this.$permit(2, isOn, ownerOnly);
  }

  setExecutable(isOn: boolean): boolean {
    return this.setExecutable_boolean_boolean(isOn, true);
  }

  setExecutable_boolean_boolean(isOn: boolean, ownerOnly: boolean): boolean {
    return this.$permit(1, isOn, ownerOnly);
  }

  getTotalSpace(): long {
    return this.$space("total");
  }

  getFreeSpace(): long {
    return this.$space("free");
  }

  getUsableSpace(): long {
    return this.$space("usable");
  }

  compareTo(other: JavaFile): int {
    return compareTo(pathKey(this.$path), pathKey(other.$path));
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaFile && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return hashCode(pathKey(this.$path)) ^ 1234321;
  }

  override toString(): string {
    return this.getPath();
  }

  /** Lets `Scanner` read a file without importing the file classes. */
  $openInput(): InputStream {
    return new FileInputStream(this);
  }

  private $validPath(): string {
    if (this.$path.includes("\0")) throw new IOException("Invalid file path");
    return this.$path;
  }

  private $succeeds(operation: (path: string) => void): boolean {
    return hostSucceeds(() => operation(hostPath(this.$path)));
  }

  private $permit(bit: int, isOn: boolean, ownerOnly: boolean): boolean {
    const bits = bit * (ownerOnly ? 0o100 : 0o111);
    return this.$succeeds((path) => {
      const { permissions } = files.status(path, true);
      files.setPermissions(path, isOn ? permissions | bits : permissions & ~bits);
    });
  }

  private $space(kind: "total" | "free" | "usable"): long {
    return tryHost(
      () => files.space(hostPath(this.$path))[kind],
      () => 0n,
    );
  }
}
defineClass(JavaFile, "java.io.File", { implements: [Serializable, Comparable] });

/** Follows the links in as much of an absolute path as exists. */
function canonical(path: string): string {
  return tryHost(
    () => files.realPath(path),
    () => {
      const parent = parentOf(path);
      return parent === null ? path : normalPath(joinPaths(canonical(parent), path.slice(parent.length)));
    },
  );
}
