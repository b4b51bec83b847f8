import { javaInterface } from "../../../core/define.ts";
import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { Spliterator } from "../Spliterator.ts";

export interface BaseStream<T, S> extends AutoCloseable {
  iterator(): JavaIterator<T>;
  spliterator(): Spliterator<T>;
  isParallel(): boolean;
  sequential(): S;
  parallel(): S;
  unordered(): S;
  onClose(closeHandler: RunnableLike): S;
  close(): void;
}
export const BaseStream = javaInterface<BaseStream<unknown, unknown>>("java.util.stream.BaseStream", {
  extends: [AutoCloseable],
});
