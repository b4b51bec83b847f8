// Copies between JavaScript's collections and Java's, one level deep and in order.
import { boxContent } from "../core/boxes.ts";
import { infoOf, type ClassToken } from "../core/type-info.ts";
import type { JavaBoolean } from "../java/lang/Boolean.ts";
import type { Byte } from "../java/lang/Byte.ts";
import type { Character } from "../java/lang/Character.ts";
import type { Double } from "../java/lang/Double.ts";
import type { Float } from "../java/lang/Float.ts";
import type { Integer } from "../java/lang/Integer.ts";
import type { Long } from "../java/lang/Long.ts";
import type { Short } from "../java/lang/Short.ts";
import { ArrayList } from "../java/util/ArrayList.ts";
import { LinkedHashMap } from "../java/util/LinkedHashMap.ts";
import { LinkedHashSet } from "../java/util/LinkedHashSet.ts";
import type { List } from "../java/util/List.ts";
import type { JavaMap } from "../java/util/Map.ts";
import type { JavaSet } from "../java/util/Set.ts";

type NumberBox = Byte | Short | Character | Integer | Float | Double;
export type Box = NumberBox | Long | JavaBoolean;
type Primitive = number | bigint | boolean;
type Entries<K, V> = Iterable<readonly [K, V]>;

/** The primitive that a box holds, and any other type as it is. */
export type Unboxed<T> = T extends NumberBox ? number : T extends Long ? bigint : T extends JavaBoolean ? boolean : T;

/** The elements of a collection or stream, unboxed. */
export function toArray<T>(elements: Iterable<T>): Unboxed<T>[] {
  return Array.from(elements, unbox);
}

/** The elements of a collection or stream, unboxed. */
export function toSet<T>(elements: Iterable<T>): Set<Unboxed<T>> {
  return new Set(toArray(elements));
}

/** The keys and values of a map, unboxed. */
export function toMap<K, V>(map: JavaMap<K, V>): Map<Unboxed<K>, Unboxed<V>> {
  return new Map(Array.from(map.entrySet(), (entry) => [unbox(entry.getKey()), unbox(entry.getValue())]));
}

/** An `ArrayList`. Primitives need their box: `toJavaList([1, 2], Integer)`. */
export function toJavaList<T>(elements: Iterable<T>): List<T>;
export function toJavaList<B extends Box>(elements: Iterable<Unboxed<B>>, box: ClassToken<B>): List<B>;
export function toJavaList(elements: Iterable<unknown>, box?: ClassToken): List<unknown> {
  const list = new ArrayList<unknown>();
  for (const element of elements) list.add(javaValue(element, box));
  return list;
}

/** A `LinkedHashSet`. Primitives need their box: `toJavaSet([1, 2], Integer)`. */
export function toJavaSet<T>(elements: Iterable<T>): JavaSet<T>;
export function toJavaSet<B extends Box>(elements: Iterable<Unboxed<B>>, box: ClassToken<B>): JavaSet<B>;
export function toJavaSet(elements: Iterable<unknown>, box?: ClassToken): JavaSet<unknown> {
  const set = new LinkedHashSet<unknown>();
  for (const element of elements) set.add(javaValue(element, box));
  return set;
}

/** A `LinkedHashMap`. Primitives need their box: `toJavaMap(counts, { values: Integer })`. */
export function toJavaMap<K, V>(entries: Entries<K, V>): JavaMap<K, V>;
export function toJavaMap<K extends Box, V extends Box>(
  entries: Entries<Unboxed<K>, Unboxed<V>>,
  boxes: { keys: ClassToken<K>; values: ClassToken<V> },
): JavaMap<K, V>;
export function toJavaMap<K extends Box, V>(
  entries: Entries<Unboxed<K>, V>,
  boxes: { keys: ClassToken<K> },
): JavaMap<K, V>;
export function toJavaMap<K, V extends Box>(
  entries: Entries<K, Unboxed<V>>,
  boxes: { values: ClassToken<V> },
): JavaMap<K, V>;
export function toJavaMap(
  entries: Entries<unknown, unknown>,
  { keys, values }: { keys?: ClassToken; values?: ClassToken } = {},
): JavaMap<unknown, unknown> {
  const map = new LinkedHashMap<unknown, unknown>();
  for (const [key, value] of entries) map.put(javaValue(key, keys), javaValue(value, values));
  return map;
}

function unbox<T>(value: T): Unboxed<T> {
  return (boxContent(value) ?? value) as Unboxed<T>;
}

export function javaValue(value: unknown, box: ClassToken | undefined): unknown {
  if (value === null || value === undefined) return null;
  if (box === undefined) {
    if (!["number", "bigint", "boolean"].includes(typeof value)) return value;
    throw new TypeError(
      `Java's collections cannot hold the bare ${typeof value} ${value}. Name its box, such as Integer.`,
    );
  }
  const { name } = infoOf(box);
  const primitive = narrowed(value, name);
  if (primitive === undefined) throw new RangeError(`The ${typeof value} ${String(value)} does not fit in ${name}.`);
  return (box as unknown as { valueOf(primitive: Primitive): unknown }).valueOf(primitive);
}

/** The value as the box's primitive, if it is one. Only `Float` rounds. */
function narrowed(value: unknown, box: string): Primitive | undefined {
  if (box === "java.lang.Boolean") return typeof value === "boolean" ? value : undefined;
  if (box === "java.lang.Long")
    return typeof value === "bigint" && BigInt.asIntN(64, value) === value ? value : undefined;
  if (typeof value !== "number") return undefined;
  if (box === "java.lang.Double") return value;
  if (box === "java.lang.Float") return Math.fround(value);
  const spareBits = { "java.lang.Byte": 24, "java.lang.Short": 16, "java.lang.Integer": 0 }[box];
  const wrapped = spareBits === undefined ? value & 0xffff : (value << spareBits) >> spareBits;
  return wrapped === value ? wrapped : undefined;
}
