import { JavaInterface, defineInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { JavaObject } from "../lang/Object.ts";
import type { JavaFile } from "./File.ts";

export type FileFilterLike = FileFilter | ((file: JavaFile) => boolean);

export interface FileFilter extends JavaObject {
  accept(file: JavaFile): boolean;
}
export abstract class FileFilter extends JavaInterface {
  static lambda(accept: FileFilterLike): FileFilter {
    return typeof accept === "function" ? lambda(FileFilter, "accept", accept) : accept;
  }
}
defineInterface(FileFilter, "java.io.FileFilter");
