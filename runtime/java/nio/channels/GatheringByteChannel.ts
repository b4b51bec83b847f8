import { javaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { ByteBuffer } from "../ByteBuffer.ts";
import { WritableByteChannel } from "./WritableByteChannel.ts";

export interface GatheringByteChannel extends WritableByteChannel {
  write_ByteBufferArray(sources: ByteBuffer[]): long;
  write_ByteBufferArray_int_int(sources: ByteBuffer[], offset: int, length: int): long;
}
export const GatheringByteChannel = javaInterface<GatheringByteChannel>("java.nio.channels.GatheringByteChannel", {
  extends: [WritableByteChannel],
});
