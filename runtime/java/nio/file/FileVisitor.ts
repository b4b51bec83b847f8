import { javaInterface } from "../../../core/define.ts";
import type { IOException } from "../../io/IOException.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { BasicFileAttributes } from "./attribute/BasicFileAttributes.ts";
import type { FileVisitResult } from "./FileVisitResult.ts";

export interface FileVisitor<T> extends JavaObject {
  preVisitDirectory(directory: T, attributes: BasicFileAttributes): FileVisitResult;
  visitFile(file: T, attributes: BasicFileAttributes): FileVisitResult;
  visitFileFailed(file: T, failure: IOException): FileVisitResult;
  postVisitDirectory(directory: T, failure: IOException | null): FileVisitResult;
}
export const FileVisitor = javaInterface<FileVisitor<unknown>>("java.nio.file.FileVisitor");
