import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { readByte } from "../../host/input.ts";
import { InputStream } from "./InputStream.ts";

export class StandardInput extends InputStream {
  read(): int {
    return readByte();
  }
}
defineClass(StandardInput, "java.io.BufferedInputStream");
