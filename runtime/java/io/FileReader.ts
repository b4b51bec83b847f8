import { defineClass } from "../../core/define.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import type { JavaFile } from "./File.ts";
import type { FileDescriptor } from "./FileDescriptor.ts";
import { FileInputStream } from "./FileInputStream.ts";
import { InputStreamReader } from "./InputStreamReader.ts";

export class JavaFileReader extends InputStreamReader {
  constructor(source: string | JavaFile | FileDescriptor, charset?: Charset) {
    super(new FileInputStream(source), charset);
  }
}
defineClass(JavaFileReader, "java.io.FileReader");
