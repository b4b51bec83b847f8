import { javaInterface } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import type { JavaObject } from "../../../lang/Object.ts";
import type { FileTime } from "./FileTime.ts";

export interface BasicFileAttributes extends JavaObject {
  lastModifiedTime(): FileTime;
  lastAccessTime(): FileTime;
  creationTime(): FileTime;
  isRegularFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
  isOther(): boolean;
  size(): long;
  fileKey(): unknown;
}
export const BasicFileAttributes = javaInterface<BasicFileAttributes>("java.nio.file.attribute.BasicFileAttributes");
