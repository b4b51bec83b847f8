import { javaInterface } from "../../core/define.ts";
import type { byte, char, double, float, int, long, short } from "../../core/primitives.ts";
import type { JavaObject } from "../lang/Object.ts";

export interface DataInput extends JavaObject {
  readFully(bytes: Int8Array): void;
  readFully_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void;
  skipBytes(count: int): int;
  readBoolean(): boolean;
  readByte(): byte;
  readUnsignedByte(): int;
  readShort(): short;
  readUnsignedShort(): int;
  readChar(): char;
  readInt(): int;
  readLong(): long;
  readFloat(): float;
  readDouble(): double;
  readLine(): string | null;
  readUTF(): string;
}
export const DataInput = javaInterface<DataInput>("java.io.DataInput");
