import { javaInterface } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { AutoCloseable } from "../lang/AutoCloseable.ts";
import { DataInput } from "./DataInput.ts";

export interface ObjectInput extends DataInput, AutoCloseable {
  readObject(): unknown;
  read(): int;
  read_byteArray(bytes: Int8Array): int;
  read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int;
  skip(count: long): long;
  available(): int;
}
export const ObjectInput = javaInterface<ObjectInput>("java.io.ObjectInput", { extends: [DataInput, AutoCloseable] });
