import { javaInterface } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { ByteBuffer } from "../ByteBuffer.ts";
import { Channel } from "./Channel.ts";

export interface WritableByteChannel extends Channel {
  write(source: ByteBuffer): int;
}
export const WritableByteChannel = javaInterface<WritableByteChannel>("java.nio.channels.WritableByteChannel", {
  extends: [Channel],
});
