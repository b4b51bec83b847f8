import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { IOException } from "../../io/IOException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { BasicFileAttributes } from "./attribute/BasicFileAttributes.ts";
import { FileVisitor } from "./FileVisitor.ts";
import { FileVisitResult } from "./FileVisitResult.ts";

export class SimpleFileVisitor<T> extends JavaObject implements FileVisitor<T> {
  preVisitDirectory(directory: T, attributes: BasicFileAttributes): FileVisitResult {
    return proceed(directory, attributes);
  }

  visitFile(file: T, attributes: BasicFileAttributes): FileVisitResult {
    return proceed(file, attributes);
  }

  visitFileFailed(file: T, failure: IOException): FileVisitResult {
    nonNull(file);
    throw nonNull(failure);
  }

  postVisitDirectory(directory: T, failure: IOException | null): FileVisitResult {
    nonNull(directory);
    if (failure !== null) throw failure;
    return FileVisitResult.CONTINUE;
  }
}
defineClass(SimpleFileVisitor, "java.nio.file.SimpleFileVisitor", { implements: [FileVisitor] });

function proceed(file: unknown, attributes: BasicFileAttributes): FileVisitResult {
  nonNull(file);
  nonNull(attributes);
  return FileVisitResult.CONTINUE;
}
