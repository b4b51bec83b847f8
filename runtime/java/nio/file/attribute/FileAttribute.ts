import { javaInterface } from "../../../../core/define.ts";
import type { JavaObject } from "../../../lang/Object.ts";

export interface FileAttribute<T> extends JavaObject {
  name(): string;
  value(): T;
}
export const FileAttribute = javaInterface<FileAttribute<unknown>>("java.nio.file.attribute.FileAttribute");
