import { javaInterface } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { ByteBuffer } from "../ByteBuffer.ts";
import { Channel } from "./Channel.ts";

export interface ReadableByteChannel extends Channel {
  read(target: ByteBuffer): int;
}
export const ReadableByteChannel = javaInterface<ReadableByteChannel>("java.nio.channels.ReadableByteChannel", {
  extends: [Channel],
});
