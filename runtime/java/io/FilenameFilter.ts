import { JavaInterface, defineInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { JavaObject } from "../lang/Object.ts";
import type { JavaFile } from "./File.ts";

export type FilenameFilterLike = FilenameFilter | ((directory: JavaFile, name: string) => boolean);

export interface FilenameFilter extends JavaObject {
  accept_File_String(directory: JavaFile, name: string): boolean;
}
export abstract class FilenameFilter extends JavaInterface {
  static lambda(accept: FilenameFilterLike): FilenameFilter {
    return typeof accept === "function" ? lambda(FilenameFilter, "accept_File_String", accept) : accept;
  }
}
defineInterface(FilenameFilter, "java.io.FilenameFilter");
