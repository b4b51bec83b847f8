import { JavaInterface, defineInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DirectoryStreamFilterLike<T> = DirectoryStreamFilter<T> | ((entry: T) => boolean);

export interface DirectoryStreamFilter<T> extends JavaObject {
  accept(entry: T): boolean;
}
export abstract class DirectoryStreamFilter<T> extends JavaInterface {
  static lambda<T>(accept: DirectoryStreamFilterLike<T>): DirectoryStreamFilter<T> {
    return typeof accept === "function"
      ? lambda<DirectoryStreamFilter<T>>(DirectoryStreamFilter, "accept", accept)
      : accept;
  }
}
defineInterface(DirectoryStreamFilter, "java.nio.file.DirectoryStream$Filter");
