import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { ByteBuffer } from "../../nio/ByteBuffer.ts";
import { takeRemaining } from "../../nio/remaining-bytes.ts";

export interface Checksum extends JavaObject {
  update_int(value: int): void;
  update_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void;
  getValue(): long;
  reset(): void;
}
export abstract class Checksum extends JavaInterface {
  update_byteArray(bytes: Int8Array): void {
    this.update_byteArray_int_int(bytes, 0, bytes.length);
  }

  update_ByteBuffer(buffer: ByteBuffer): void {
    this.update_byteArray(takeRemaining(buffer));
  }
}
defineInterface(Checksum, "java.util.zip.Checksum");
