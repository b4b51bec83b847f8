import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import { IOException } from "../../io/IOException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { JavaIterator } from "../../util/Iterator.ts";
import { DirectoryIteratorException } from "./DirectoryIteratorException.ts";
import { DirectoryStream } from "./DirectoryStream.ts";
import { DirectoryStreamFilter, type DirectoryStreamFilterLike } from "./DirectoryStreamFilter.ts";
import { entriesOf } from "./path-access.ts";
import { PathIterator } from "./path-iterator.ts";
import type { Path } from "./Path.ts";

export interface Listing extends DirectoryStream<Path> {}
export class Listing extends JavaObject {
  private readonly entries: Path[];
  private readonly filter: DirectoryStreamFilter<Path>;
  private isOpen = true;
  private isTaken = false;

  constructor(directory: Path, filter: DirectoryStreamFilterLike<Path>) {
    super();
    this.filter = DirectoryStreamFilter.lambda(nonNull(filter));
    this.entries = entriesOf(directory);
  }

  iterator(): JavaIterator<Path> {
    if (!this.isOpen) throw new IllegalStateException("Directory stream is closed");
    if (this.isTaken) throw new IllegalStateException("Iterator already obtained");
    this.isTaken = true;
    return new PathIterator(this.accepted());
  }

  close(): void {
    this.isOpen = false;
  }

  private *accepted(): Generator<Path> {
    try {
      for (const entry of this.entries) if (this.isOpen && this.filter.accept(entry)) yield entry;
    } catch (failure) {
      throw failure instanceof IOException ? new DirectoryIteratorException(failure) : failure;
    }
  }
}
defineClass(Listing, "sun.nio.fs.UnixSecureDirectoryStream", { implements: [DirectoryStream] });
