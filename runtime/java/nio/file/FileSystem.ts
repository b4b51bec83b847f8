import { defineClass } from "../../../core/define.ts";
import { Closeable } from "../../io/Closeable.ts";
import type { JavaIterable } from "../../lang/Iterable.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Path } from "./Path.ts";
import type { PathMatcher } from "./PathMatcher.ts";

export interface JavaFileSystem extends Closeable {}
export abstract class JavaFileSystem extends JavaObject implements Closeable {
  abstract close(): void;
  abstract isOpen(): boolean;
  abstract isReadOnly(): boolean;
  abstract getSeparator(): string;
  abstract getRootDirectories(): JavaIterable<Path>;
  abstract getPath(first: string, ...more: string[]): Path;
  abstract getPathMatcher(syntaxAndPattern: string): PathMatcher;
}
defineClass(JavaFileSystem, "java.nio.file.FileSystem", { implements: [Closeable] });
