import type { int } from "../../../core/primitives.ts";
import { ArrayIndexOutOfBoundsException } from "../../../java/lang/ArrayIndexOutOfBoundsException.ts";
import { IllegalArgumentException } from "../../../java/lang/IllegalArgumentException.ts";

export function copiedRange(bytes: Int8Array, offset: int, length: int, tooShort: string): Int8Array {
  if (offset < 0) throw new ArrayIndexOutOfBoundsException("offset is negative");
  if (length < 0) throw new ArrayIndexOutOfBoundsException("len is negative");
  if (offset + length > bytes.length) throw new IllegalArgumentException(tooShort);
  return bytes.slice(offset, offset + length);
}
