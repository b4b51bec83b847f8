import {
  javaInterface,
  type Class,
  type int,
  type JavaObject,
  type List,
  type Character,
  type JavaBoolean,
  type Byte,
  type Short,
  type Integer,
  type Long,
  type Float,
  type Double,
} from "../../../../../../runtime/index.ts";

export interface ArgumentsAccessor extends JavaObject {
  get(index: int): unknown;
  get_int_Class<T>(index: int, type: Class<T>): T;
  getCharacter(index: int): Character;
  getBoolean(index: int): JavaBoolean;
  getByte(index: int): Byte;
  getShort(index: int): Short;
  getInteger(index: int): Integer;
  getLong(index: int): Long;
  getFloat(index: int): Float;
  getDouble(index: int): Double;
  getString(index: int): string;
  size(): int;
  toArray(): unknown[];
  toList(): List<unknown>;
  getInvocationIndex(): int;
}
export const ArgumentsAccessor = javaInterface<ArgumentsAccessor>(
  "org.junit.jupiter.params.aggregator.ArgumentsAccessor",
);
