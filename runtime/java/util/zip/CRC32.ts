import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { ArrayIndexOutOfBoundsException } from "../../lang/ArrayIndexOutOfBoundsException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { checkCount } from "../../lang/string-bounds.ts";
import { Checksum } from "./Checksum.ts";

const REFLECTED_POLYNOMIAL = 0xedb88320;

let remainders: Int32Array | undefined;

function remainderOf(value: int): int {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? REFLECTED_POLYNOMIAL : 0);
  return value;
}

function step(state: int, value: int): int {
  remainders ??= new Int32Array(256).map((_, index) => remainderOf(index));
  return remainders[(state ^ value) & 0xff] ^ (state >>> 8);
}

export interface CRC32 extends Checksum {}
export class CRC32 extends JavaObject implements Checksum {
  private $inverted: int = -1;

  update_int(value: int): void {
    this.$inverted = step(this.$inverted, value);
  }

  update_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    checkCount(offset, length, bytes.length, ArrayIndexOutOfBoundsException);
    for (let i = offset; i < offset + length; i++) this.$inverted = step(this.$inverted, bytes[i]);
  }

  getValue(): long {
    return BigInt(~this.$inverted >>> 0);
  }

  reset(): void {
    this.$inverted = -1;
  }
}
defineClass(CRC32, "java.util.zip.CRC32", { implements: [Checksum] });
