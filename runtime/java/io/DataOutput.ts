import { javaInterface } from "../../core/define.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import type { JavaObject } from "../lang/Object.ts";

export interface DataOutput extends JavaObject {
  write_int(value: int): void;
  write_byteArray(bytes: Int8Array): void;
  write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void;
  writeBoolean(value: boolean): void;
  writeByte(value: int): void;
  writeShort(value: int): void;
  writeChar(value: int): void;
  writeInt(value: int): void;
  writeLong(value: long): void;
  writeFloat(value: float): void;
  writeDouble(value: double): void;
  writeBytes(text: string): void;
  writeChars(text: string): void;
  writeUTF(text: string): void;
}
export const DataOutput = javaInterface<DataOutput>("java.io.DataOutput");
