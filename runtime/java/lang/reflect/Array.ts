import { newArrays } from "../../../core/arrays.ts";
import { arrayType } from "../../../core/class-objects.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { byte, char, double, float, int, long, short } from "../../../core/primitives.ts";
import { infoOfValue, isArray, isInstanceOf, type TypeInfo } from "../../../core/type-info.ts";
import { ArrayIndexOutOfBoundsException } from "../ArrayIndexOutOfBoundsException.ts";
import type { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { JavaObject } from "../Object.ts";
import { BOXES, boxKindOf, mismatch, widen, type Kind } from "./conversions.ts";

const MAX_DIMENSIONS = 255;

export class JavaArray extends JavaObject {
  private constructor() {
    super();
  }

  static newInstance(component: Class<unknown>, length: int): unknown {
    return JavaArray.newInstance_Class_intArray(component, Int32Array.of(length));
  }

  static newInstance_Class_intArray(component: Class<unknown>, lengths: Int32Array): unknown {
    const dimensions = component.getName().lastIndexOf("[") + 1 + lengths.length;
    if (lengths.length === 0 || dimensions > MAX_DIMENSIONS || component.getName() === "void") {
      throw new IllegalArgumentException();
    }
    return newArrays(
      lengths.reduce<Class<unknown>>((type) => arrayType(type), component),
      ...lengths,
    );
  }

  static getLength(array: unknown): int {
    return elementsOf(array).length;
  }

  static get(array: unknown, index: int): unknown {
    const element = elementsOf(array, index)[index];
    const kind = kindOf(array);
    return kind === undefined ? element : BOXES[kind].box(element as never);
  }

  static set(array: unknown, index: int, value: unknown): void {
    const elements = elementsOf(array);
    if (kindOf(array) === undefined) {
      elementsOf(array, index);
      if (value !== null && !isInstanceOf(value, infoOfValue(array).component as TypeInfo)) {
        throw new IllegalArgumentException("array element type mismatch");
      }
      elements[index] = value;
      return;
    }
    if (value === null) throw new IllegalArgumentException();
    const kind = boxKindOf(value);
    elementsOf(array, index);
    if (kind === undefined) throw mismatch();
    store(array, index, BOXES[kind].unbox(value as never), kind);
  }

  static getBoolean(array: unknown, index: int): boolean {
    return load(array, index, "boolean") as boolean;
  }

  static setBoolean(array: unknown, index: int, value: boolean): void {
    store(array, index, value, "boolean");
  }

  static getByte(array: unknown, index: int): byte {
    return load(array, index, "byte") as byte;
  }

  static setByte(array: unknown, index: int, value: byte): void {
    store(array, index, value, "byte");
  }

  static getChar(array: unknown, index: int): char {
    return load(array, index, "char") as char;
  }

  static setChar(array: unknown, index: int, value: char): void {
    store(array, index, value, "char");
  }

  static getShort(array: unknown, index: int): short {
    return load(array, index, "short") as short;
  }

  static setShort(array: unknown, index: int, value: short): void {
    store(array, index, value, "short");
  }

  static getInt(array: unknown, index: int): int {
    return load(array, index, "int") as int;
  }

  static setInt(array: unknown, index: int, value: int): void {
    store(array, index, value, "int");
  }

  static getLong(array: unknown, index: int): long {
    return load(array, index, "long") as long;
  }

  static setLong(array: unknown, index: int, value: long): void {
    store(array, index, value, "long");
  }

  static getFloat(array: unknown, index: int): float {
    return load(array, index, "float") as float;
  }

  static setFloat(array: unknown, index: int, value: float): void {
    store(array, index, value, "float");
  }

  static getDouble(array: unknown, index: int): double {
    return load(array, index, "double") as double;
  }

  static setDouble(array: unknown, index: int, value: double): void {
    store(array, index, value, "double");
  }
}
defineClass(JavaArray, "java.lang.reflect.Array");

function elementsOf(array: unknown, index?: int): unknown[] {
  if (!isArray(nonNull(array))) throw new IllegalArgumentException("Argument is not an array");
  const elements = array as unknown[];
  if (index !== undefined && (index < 0 || index >= elements.length)) throw new ArrayIndexOutOfBoundsException();
  return elements;
}

/** Undefined for an array of references. */
function kindOf(array: unknown): Kind | undefined {
  const component = infoOfValue(array).component;
  return component?.kind === "primitive" ? (component.name as Kind) : undefined;
}

function primitiveKindOf(array: unknown): Kind {
  elementsOf(array);
  const kind = kindOf(array);
  if (kind === undefined) throw new IllegalArgumentException("Argument is not an array of primitive type");
  return kind;
}

function load(array: unknown, index: int, to: Kind): unknown {
  const from = primitiveKindOf(array);
  return widen(elementsOf(array, index)[index], from, to);
}

function store(array: unknown, index: int, value: unknown, from: Kind): void {
  const to = primitiveKindOf(array);
  elementsOf(array, index)[index] = widen(value, from, to);
}
