import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";
import { JavaIterator } from "../../util/Iterator.ts";
import { NoSuchElementException } from "../../util/NoSuchElementException.ts";
import type { Path } from "./Path.ts";

export interface PathIterator extends JavaIterator<Path> {}
export class PathIterator extends JavaObject {
  private readonly source: Iterator<Path>;
  private ahead: IteratorResult<Path> | undefined;

  constructor(source: Iterator<Path>) {
    super();
    this.source = source;
  }

  hasNext(): boolean {
    return !(this.ahead ??= this.source.next()).done;
  }

  next(): Path {
    const result = this.ahead ?? this.source.next();
    this.ahead = undefined;
    if (result.done) throw new NoSuchElementException();
    return result.value;
  }
}
defineClass(PathIterator, "java.nio.file.Path$1", { implements: [JavaIterator] });
