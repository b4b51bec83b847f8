import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { IOException } from "../../io/IOException.ts";
import { ConcurrentModificationException } from "../../util/ConcurrentModificationException.ts";

export class DirectoryIteratorException extends ConcurrentModificationException {
  constructor(cause: IOException) {
    super(nonNull(cause));
  }

  override getCause(): IOException {
    return super.getCause() as IOException;
  }
}
defineClass(DirectoryIteratorException, "java.nio.file.DirectoryIteratorException");
