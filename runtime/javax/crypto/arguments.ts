import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";

export const unsigned = (bytes: Int8Array): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);

export function checkedRange(bytes: Int8Array | null, offset: int, length: int): Int8Array {
  if (bytes === null || offset < 0 || length < 0 || offset + length > bytes.length) {
    throw new IllegalArgumentException("Bad arguments");
  }
  return bytes.subarray(offset, offset + length);
}

/** Keeps a program from taking an algorithm that the JVM has for one that does not exist. */
export function refuseIfOnlyOnJvm(name: string, jvmNames: RegExp): void {
  if (jvmNames.test(name)) throw new UnsupportedOperationException(`javats does not implement the algorithm ${name}`);
}
