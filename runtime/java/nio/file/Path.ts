import { JavaInterface, defineInterface } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { JavaFile } from "../../io/File.ts";
import type { InputStream } from "../../io/InputStream.ts";
import { pathOfUri } from "../../io/path-syntax.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaIterable } from "../../lang/Iterable.ts";
import type { URI } from "../../net/URI.ts";
import type { JavaIterator } from "../../util/Iterator.ts";
import type { JavaFileSystem } from "./FileSystem.ts";
import { FileSystemNotFoundException } from "./FileSystemNotFoundException.ts";
import { pathFrom } from "./host-path.ts";
import type { LinkOption } from "./LinkOption.ts";
import { PathIterator } from "./path-iterator.ts";
import { openInput } from "./path-streams.ts";

export interface Path extends Comparable<Path>, JavaIterable<Path> {
  getFileSystem(): JavaFileSystem;
  isAbsolute(): boolean;
  getRoot(): Path | null;
  getFileName(): Path | null;
  getParent(): Path | null;
  getNameCount(): int;
  getName(index: int): Path;
  subpath(begin: int, end: int): Path;
  startsWith_Path(other: Path): boolean;
  endsWith_Path(other: Path): boolean;
  normalize(): Path;
  resolve_Path(other: Path): Path;
  relativize(other: Path): Path;
  toUri(): URI;
  toAbsolutePath(): Path;
  toRealPath(...options: LinkOption[]): Path;
}
export abstract class Path extends JavaInterface {
  static of(first: string, ...more: string[]): Path {
    return pathFrom(first, more);
  }

  static of_URI(uri: URI): Path {
    const scheme = uri.getScheme();
    if (scheme === null) throw new IllegalArgumentException("Missing scheme");
    if (scheme.toLowerCase() !== "file") throw new FileSystemNotFoundException(`Provider "${scheme}" not installed`);
    return Path.of(pathOfUri(uri));
  }

  startsWith_String(other: string): boolean {
    return this.startsWith_Path(this.getFileSystem().getPath(other));
  }

  endsWith_String(other: string): boolean {
    return this.endsWith_Path(this.getFileSystem().getPath(other));
  }

  resolve_String(other: string): Path {
    return this.resolve_Path(this.getFileSystem().getPath(other));
  }

  resolve_Path_PathArray(first: Path, ...more: Path[]): Path {
    return more.reduce((path, next) => path.resolve_Path(next), this.resolve_Path(first));
  }

  resolve_String_StringArray(first: string, ...more: string[]): Path {
    return more.reduce((path, next) => path.resolve_String(next), this.resolve_String(first));
  }

  resolveSibling_Path(other: Path): Path {
    nonNull(other);
    return this.getParent()?.resolve_Path(other) ?? other;
  }

  resolveSibling_String(other: string): Path {
    return this.resolveSibling_Path(this.getFileSystem().getPath(other));
  }

  toFile(): JavaFile {
    return new JavaFile(this.toString());
  }

  /** Lets `Scanner` read a file without importing the file classes. */
  $openInput(): InputStream {
    return openInput(this, []);
  }

  iterator(): JavaIterator<Path> {
    return new PathIterator(Array.from({ length: this.getNameCount() }, (_, i) => this.getName(i)).values());
  }
}
defineInterface(Path, "java.nio.file.Path", { extends: [Comparable, JavaIterable] });
