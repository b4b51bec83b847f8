import { javaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { ByteBuffer } from "../ByteBuffer.ts";
import { ReadableByteChannel } from "./ReadableByteChannel.ts";

export interface ScatteringByteChannel extends ReadableByteChannel {
  read_ByteBufferArray(targets: ByteBuffer[]): long;
  read_ByteBufferArray_int_int(targets: ByteBuffer[], offset: int, length: int): long;
}
export const ScatteringByteChannel = javaInterface<ScatteringByteChannel>("java.nio.channels.ScatteringByteChannel", {
  extends: [ReadableByteChannel],
});
