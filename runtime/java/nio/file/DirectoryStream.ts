import { javaInterface } from "../../../core/define.ts";
import { Closeable } from "../../io/Closeable.ts";
import { JavaIterable } from "../../lang/Iterable.ts";
import type { JavaIterator } from "../../util/Iterator.ts";

export interface DirectoryStream<T> extends Closeable, JavaIterable<T> {
  iterator(): JavaIterator<T>;
}
export const DirectoryStream = javaInterface<DirectoryStream<unknown>>("java.nio.file.DirectoryStream", {
  extends: [Closeable, JavaIterable],
});
