import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { TextReader } from "./Reader.ts";

export class StringReader extends TextReader {
  constructor(text: string) {
    super(nonNull(text));
  }
}
defineClass(StringReader, "java.io.StringReader");
