import type { ByteBuffer } from "./ByteBuffer.ts";

/** Reads a buffer to its limit. */
export function takeRemaining(buffer: ByteBuffer): Int8Array {
  const bytes = new Int8Array(buffer.remaining());
  buffer.get_byteArray(bytes);
  return bytes;
}
