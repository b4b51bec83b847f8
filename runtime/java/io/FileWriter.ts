import { defineClass } from "../../core/define.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import type { JavaFile } from "./File.ts";
import type { FileDescriptor } from "./FileDescriptor.ts";
import { FileOutputStream } from "./FileOutputStream.ts";
import { OutputStreamWriter } from "./OutputStreamWriter.ts";

export class FileWriter extends OutputStreamWriter {
  constructor(target: string | JavaFile | FileDescriptor, append?: boolean);
  constructor(target: string | JavaFile, charset: Charset, append?: boolean);
  constructor(target: string | JavaFile | FileDescriptor, second?: boolean | Charset, append?: boolean) {
    const isFlag = typeof second === "boolean";
    super(new FileOutputStream(target, isFlag ? second : append), isFlag ? undefined : second);
  }
}
defineClass(FileWriter, "java.io.FileWriter");
