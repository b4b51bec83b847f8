import { DoubleStream, getClass, IntStream, JavaIterable, JavaIterator, LongStream } from "../../runtime/index.ts";
import { Byte, Character, Double, Float, Integer, JavaBoolean, Long, Short, Stream } from "../../runtime/index.ts";
import { misconfigured } from "./failures.ts";

export type Primitive = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double";

export function box(value: unknown, type: Primitive): unknown {
  if (typeof value === "boolean") return JavaBoolean.valueOf(value);
  if (typeof value === "bigint") return Long.valueOf(value);
  const number = value as number;
  switch (type) {
    case "byte":
      return Byte.valueOf(number);
    case "short":
      return Short.valueOf(number);
    case "char":
      return Character.valueOf(number);
    case "float":
      return Float.valueOf(number);
    case "double":
      return Double.valueOf(number);
    default:
      return Integer.valueOf(number);
  }
}

/** The objects in a stream, iterable, iterator or array. A stream is closed. */
export function elementsOf(values: unknown): unknown[] {
  if (Array.isArray(values)) return values.map((value) => (typeof value === "boolean" ? box(value, "boolean") : value));
  if (ArrayBuffer.isView(values)) {
    const type = getClass(values).getComponentType()!.getName() as Primitive;
    return Array.from(values as Int32Array, (value) => box(value, type));
  }
  if (values instanceof IntStream || values instanceof LongStream || values instanceof DoubleStream)
    return elementsOf(values.boxed());
  if (values instanceof Stream) {
    const elements = values.toArray();
    values.close();
    return [...elements];
  }
  if (values instanceof JavaIterable) return [...values];
  if (!(values instanceof JavaIterator))
    throw misconfigured("A source must give a stream, an iterable, an iterator or an array.");
  const elements: unknown[] = [];
  while (values.hasNext()) elements.push(values.next());
  return elements;
}
