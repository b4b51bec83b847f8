import { javaInterface } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { ByteChannel } from "./ByteChannel.ts";

export interface SeekableByteChannel extends ByteChannel {
  position(): long;
  position_long(position: long): SeekableByteChannel;
  size(): long;
  truncate(size: long): SeekableByteChannel;
}
export const SeekableByteChannel = javaInterface<SeekableByteChannel>("java.nio.channels.SeekableByteChannel", {
  extends: [ByteChannel],
});
