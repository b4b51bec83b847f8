import {
  Arrays,
  Byte,
  Character,
  classOf,
  Collections,
  defineClass,
  Double,
  Float,
  IllegalArgumentException,
  Integer,
  JavaBoolean,
  JavaObject,
  JavaString,
  Long,
  Short,
  type Class,
  type int,
  type List,
} from "../../runtime/index.ts";
import { ArgumentsAccessor } from "../org/junit/jupiter/params/aggregator/ArgumentsAccessor.ts";
import { convert } from "./conversion.ts";

class RowAccessor extends JavaObject implements ArgumentsAccessor {
  private readonly values: readonly unknown[];
  private readonly invocation: int;

  constructor(values: readonly unknown[], invocation: int) {
    super();
    this.values = values;
    this.invocation = invocation;
  }

  get(index: int): unknown {
    if (index < 0 || index >= this.values.length) throw new IllegalArgumentException(`There is no argument ${index}.`);
    return this.values[index];
  }

  get_int_Class<T>(index: int, type: Class<T>): T {
    return convert(this.get(index), type) as T;
  }

  getCharacter(index: int): Character {
    return this.get_int_Class(index, classOf(Character));
  }

  getBoolean(index: int): JavaBoolean {
    return this.get_int_Class(index, classOf(JavaBoolean));
  }

  getByte(index: int): Byte {
    return this.get_int_Class(index, classOf(Byte));
  }

  getShort(index: int): Short {
    return this.get_int_Class(index, classOf(Short));
  }

  getInteger(index: int): Integer {
    return this.get_int_Class(index, classOf(Integer));
  }

  getLong(index: int): Long {
    return this.get_int_Class(index, classOf(Long));
  }

  getFloat(index: int): Float {
    return this.get_int_Class(index, classOf(Float));
  }

  getDouble(index: int): Double {
    return this.get_int_Class(index, classOf(Double));
  }

  getString(index: int): string {
    return this.get_int_Class(index, classOf<string>(JavaString));
  }

  size(): int {
    return this.values.length;
  }

  toArray(): unknown[] {
    return [...this.values];
  }

  toList(): List<unknown> {
    return Collections.unmodifiableList(Arrays.asList(...this.values));
  }

  getInvocationIndex(): int {
    return this.invocation;
  }
}
defineClass(RowAccessor, "javats.testing.RowAccessor", { implements: [ArgumentsAccessor] });

export const accessorOf = (values: readonly unknown[], invocation: int): ArgumentsAccessor =>
  new RowAccessor(values, invocation);
