import { javaInterface } from "../../../core/define.ts";
import { ReadableByteChannel } from "./ReadableByteChannel.ts";
import { WritableByteChannel } from "./WritableByteChannel.ts";

export interface ByteChannel extends ReadableByteChannel, WritableByteChannel {}
export const ByteChannel = javaInterface<ByteChannel>("java.nio.channels.ByteChannel", {
  extends: [ReadableByteChannel, WritableByteChannel],
});
