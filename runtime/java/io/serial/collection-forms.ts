// The JDK's collections, as the Javadoc's "Serialized Form" page gives them. Reading calls no override of a subclass,
// whose fields have not been read yet.
import { arrayOf } from "../../../core/arrays.ts";
import type { float, int, long } from "../../../core/primitives.ts";
import { JavaObject } from "../../lang/Object.ts";
import { AbstractMapSimpleEntry, AbstractMapSimpleImmutableEntry } from "../../util/AbstractMap.ts";
import type { ArrayAsList } from "../../util/array-as-list.ts";
import { ArrayDeque } from "../../util/ArrayDeque.ts";
import { ArrayList } from "../../util/ArrayList.ts";
import { Arrays } from "../../util/Arrays.ts";
import type { Collection } from "../../util/Collection.ts";
import { Collections } from "../../util/Collections.ts";
import type { Comparator } from "../../util/Comparator.ts";
import { CopyOnWriteArrayList } from "../../util/concurrent/CopyOnWriteArrayList.ts";
import { HashMap } from "../../util/HashMap.ts";
import { HashSet } from "../../util/HashSet.ts";
import { LinkedHashMap } from "../../util/LinkedHashMap.ts";
import { LinkedHashSet } from "../../util/LinkedHashSet.ts";
import { LinkedList } from "../../util/LinkedList.ts";
import { List } from "../../util/List.ts";
import { JavaMap } from "../../util/Map.ts";
import type { MapEntry } from "../../util/MapEntry.ts";
import { PriorityQueue } from "../../util/PriorityQueue.ts";
import { JavaSet } from "../../util/Set.ts";
import { TreeMap } from "../../util/TreeMap.ts";
import { TreeSet } from "../../util/TreeSet.ts";
import { InvalidObjectException } from "../InvalidObjectException.ts";
import type { ObjectInputStream } from "../ObjectInputStream.ts";
import type { ObjectOutputStream } from "../ObjectOutputStream.ts";
import { type ClassForm, jdkForm, valueForm } from "./class-form.ts";
import { ClassFlag } from "./protocol.ts";

const OBJECT = "Ljava/lang/Object;";
const COMPARATOR = "comparator:Ljava/util/Comparator;";
const DEFAULT_CAPACITY = 16;

type AnyMap = JavaMap<unknown, unknown>;
type Order = Comparator<unknown> | null;

export function collectionForms(): ClassForm[] {
  return [
    sequence(ArrayList, "ArrayList", 8683452581122892189n, "size:I"),
    sequence(LinkedList, "LinkedList", 876323262645176354n),
    sequence(ArrayDeque, "ArrayDeque", 2340985798034038923n),
    sequence(CopyOnWriteArrayList, "concurrent.CopyOnWriteArrayList", 8673264195747942595n),
    ...hashed(),
    ...sorted(),
    ...fixed(),
    ...unmodifiable(),
    ...synchronized(),
    immutable(),
  ];
}

const keysAndValues = (map: AnyMap): unknown[] =>
  Array.from(map.entrySet(), (entry) => [entry.getKey(), entry.getValue()]).flat(1);

function writeCounted(output: ObjectOutputStream, count: int, values: Iterable<unknown>): void {
  output.writeInt(count);
  for (const value of Array.from(values)) output.writeObject(value);
}

function readCount(input: ObjectInputStream): int {
  const count = input.readInt();
  if (count < 0) throw new InvalidObjectException(`Invalid size: ${count}`);
  return count;
}

function readValues(input: ObjectInputStream, count: int): unknown[] {
  const values: unknown[] = [];
  while (values.length < count) values.push(input.readObject());
  return values;
}

function readPairs(input: ObjectInputStream, count: int, put: (key: unknown, value: unknown) => unknown): void {
  for (let i = 0; i < count; i++) put(input.readObject(), input.readObject());
}

function sequence(type: new () => Collection<unknown>, name: string, uid: long, fields = ""): ClassForm {
  return jdkForm<Collection<unknown>>(`java.util.${name}`, uid, fields, {
    valuesOf: (elements) => ({ size: elements.size() }),
    write(elements, output) {
      output.defaultWriteObject();
      writeCounted(output, elements.size(), elements);
    },
    read(elements, input) {
      const { size } = input.$readFields();
      // An ArrayList's number is a capacity.
      const count = readCount(input);
      const { add } = type.prototype as Collection<unknown>;
      for (const value of readValues(input, (size as int | undefined) ?? count)) add.call(elements, value);
    },
  });
}

const capacityOf = (map: HashMap<unknown, unknown>): int =>
  map["$table"].length || map["$threshold"] || DEFAULT_CAPACITY;
const usable = (loadFactor: float): float => Math.min(Math.max(loadFactor, 0.25), 4);

function hashed(): ClassForm[] {
  const map = jdkForm<HashMap<unknown, unknown>>("java.util.HashMap", 362498820763181265n, "loadFactor:F threshold:I", {
    valuesOf: (map) => ({ loadFactor: map["$loadFactor"], threshold: map["$threshold"] }),
    write(map, output) {
      output.defaultWriteObject();
      output.writeInt(capacityOf(map));
      writeCounted(output, map.$size, keysAndValues(map));
    },
    read(map, input) {
      const loadFactor = usable(input.$readFields().loadFactor as float);
      input.readInt();
      const count = readCount(input);
      Object.assign(map, new HashMap(Math.max(DEFAULT_CAPACITY, Math.ceil(count / loadFactor)), loadFactor));
      readPairs(input, count, (key, value) => map["$put"](key, value, true, false));
    },
  });
  const set = jdkForm<HashSet<unknown>>("java.util.HashSet", -5024744406713321676n, "", {
    write(set, output) {
      output.writeInt(capacityOf(set["$map"]));
      output.writeFloat(set["$map"]["$loadFactor"]);
      writeCounted(output, set.size(), set);
    },
    read(set, input) {
      input.readInt();
      const loadFactor = usable(input.readFloat());
      const count = readCount(input);
      Object.assign(
        set,
        new (set instanceof LinkedHashSet ? LinkedHashSet : HashSet)(Math.trunc(count / loadFactor), loadFactor),
      );
      for (let i = 0; i < count; i++) HashSet.prototype.add.call(set, input.readObject());
    },
  });
  return [
    map,
    set,
    jdkForm("java.util.LinkedHashSet", -2851667679971038690n, "", { parent: set }),
    jdkForm<LinkedHashMap<unknown, unknown>>("java.util.LinkedHashMap", 3801124242820219131n, "accessOrder:Z", {
      parent: map,
      valuesOf: (map) => ({ accessOrder: map["$accessOrder"] }),
      assign: (map, { accessOrder }) => Object.assign(map, { $accessOrder: accessOrder }),
    }),
  ];
}

function sorted(): ClassForm[] {
  return [
    jdkForm<TreeMap<unknown, unknown>>("java.util.TreeMap", 919286545866124006n, COMPARATOR, {
      valuesOf: (map) => ({ comparator: map.comparator() }),
      write(map, output) {
        output.defaultWriteObject();
        writeCounted(output, map.size(), keysAndValues(map));
      },
      read(map, input) {
        Object.assign(map, new TreeMap(input.$readFields().comparator as Order));
        readPairs(input, readCount(input), TreeMap.prototype.put.bind(map));
      },
    }),
    jdkForm<TreeSet<unknown>>("java.util.TreeSet", -2479143000061671589n, "", {
      write(set, output) {
        output.writeObject(set.comparator());
        writeCounted(output, set.size(), set);
      },
      read(set, input) {
        Object.assign(set, new TreeSet(input.readObject() as Order));
        for (const value of readValues(input, readCount(input))) TreeSet.prototype.add.call(set, value);
      },
    }),
    jdkForm<PriorityQueue<unknown>>("java.util.PriorityQueue", -7720805057305804111n, `size:I ${COMPARATOR}`, {
      valuesOf: (queue) => ({ size: queue.$heap.length, comparator: queue.comparator() }),
      write(queue, output) {
        output.defaultWriteObject();
        writeCounted(output, Math.max(2, queue.$heap.length + 1), queue.$heap);
      },
      read(queue, input) {
        const { size, comparator } = input.$readFields();
        input.readInt();
        Object.assign(queue, new PriorityQueue(1, comparator as Order), { $heap: readValues(input, size as int) });
        queue["$heapify"]();
      },
    }),
  ];
}

function fixed(): ClassForm[] {
  const empty = (name: string, uid: long, resolve: () => unknown): ClassForm =>
    jdkForm(`java.util.Collections$Empty${name}`, uid, "", { resolve });
  const single = (name: string, uid: long, make: (element: unknown) => unknown): ClassForm =>
    valueForm(`java.util.Collections$Singleton${name}`, uid, `element:${OBJECT}`, {
      valuesOf: ([element]: Collection<unknown>) => ({ element }),
      resolve: ({ element }) => make(element),
    });
  const entry = (name: string, uid: long, type: new (key: unknown, value: unknown) => unknown): ClassForm =>
    valueForm(`java.util.AbstractMap$${name}`, uid, `key:${OBJECT} value:${OBJECT}`, {
      valuesOf: (pair: MapEntry<unknown, unknown>) => ({ key: pair.getKey(), value: pair.getValue() }),
      resolve: ({ key, value }) => new type(key, value),
    });
  return [
    empty("List", 8842843931221139166n, Collections.emptyList),
    empty("Set", 1582296315990362920n, Collections.emptySet),
    empty("Map", 6428348081105594320n, Collections.emptyMap),
    single("List", 3093736618740652951n, Collections.singletonList),
    single("Set", 3193687207550431679n, Collections.singleton),
    entry("SimpleEntry", -8499721149061103585n, AbstractMapSimpleEntry),
    entry("SimpleImmutableEntry", 7138329143949025153n, AbstractMapSimpleImmutableEntry),
    valueForm("java.util.Arrays$ArrayList", -2764017481108945198n, `a:[${OBJECT}`, {
      valuesOf: (list: ArrayAsList<unknown>) => ({ a: list["array"] }),
      resolve: ({ a }) => Arrays.asList_ObjectArray(a),
    }),
  ];
}

function unmodifiable(): ClassForm[] {
  type View<T> = { readonly base: T };
  const prefix = "java.util.Collections$Unmodifiable";
  const parent = valueForm(`${prefix}Collection`, 1820017752578914078n, "c:Ljava/util/Collection;", {
    valuesOf: ({ base }: View<Collection<unknown>>) => ({ c: base }),
    resolve: ({ c }) => Collections.unmodifiableCollection(c),
  });
  return [
    parent,
    jdkForm<{ c: JavaSet<unknown> }>(`${prefix}Set`, -9215047833775013803n, "", {
      parent,
      resolve: ({ c }) => Collections.unmodifiableSet(c),
    }),
    valueForm(`${prefix}List`, -283967356065247728n, "list:Ljava/util/List;", {
      parent,
      valuesOf: ({ base }: View<List<unknown>>) => ({ list: base }),
      resolve: ({ list }) => Collections.unmodifiableList(list),
    }),
    valueForm(`${prefix}Map`, -1034234728574286014n, "m:Ljava/util/Map;", {
      valuesOf: ({ base }: View<AnyMap>) => ({ m: base }),
      resolve: ({ m }) => Collections.unmodifiableMap(m),
    }),
  ];
}

function synchronized(): ClassForm[] {
  type View<T> = { readonly base: T };
  const prefix = "java.util.Collections$Synchronized";
  const flags = ClassFlag.serializable | ClassFlag.customData;
  const parent = valueForm(`${prefix}Collection`, 3053995032091335093n, `c:Ljava/util/Collection; mutex:${OBJECT}`, {
    flags,
    valuesOf: (view: View<Collection<unknown>>) => ({ c: view.base, mutex: view }),
    resolve: ({ c }) => Collections.synchronizedCollection(c),
  });
  return [
    parent,
    jdkForm<{ c: JavaSet<unknown> }>(`${prefix}Set`, 487447009682186044n, "", {
      parent,
      resolve: ({ c }) => Collections.synchronizedSet(c),
    }),
    valueForm(`${prefix}List`, -7754090372962971524n, "list:Ljava/util/List;", {
      flags,
      parent,
      valuesOf: ({ base }: View<List<unknown>>) => ({ list: base }),
      resolve: ({ list }) => Collections.synchronizedList(list),
    }),
    valueForm(`${prefix}Map`, 1978198479659022715n, `m:Ljava/util/Map; mutex:${OBJECT}`, {
      flags,
      valuesOf: (view: View<AnyMap>) => ({ m: view.base, mutex: view }),
      resolve: ({ m }) => Collections.synchronizedMap(m),
    }),
  ];
}

const Immutable = { list: 1, set: 2, map: 3, listWithNulls: 4 } as const;

/** What `List.of`, `Set.of` and `Map.of` give. */
function immutable(): ClassForm {
  const tagOf = (value: unknown): int => {
    if (value instanceof JavaMap) return Immutable.map;
    if (!(value instanceof List)) return Immutable.set;
    return [...value].includes(null) ? Immutable.listWithNulls : Immutable.list;
  };
  return jdkForm<(Collection<unknown> | AnyMap) & { read?: unknown }>(
    "java.util.CollSer",
    6309168927139932177n,
    "tag:I",
    {
      valuesOf: (value) => ({ tag: tagOf(value) }),
      write(value, output) {
        output.defaultWriteObject();
        const values = value instanceof JavaMap ? keysAndValues(value) : [...value];
        writeCounted(output, values.length, values);
      },
      read(holder, input) {
        const tag = (input.$readFields().tag as int) & 0xff;
        holder.read = immutableOf(tag, readValues(input, readCount(input)));
      },
      resolve: (holder) => holder.read,
    },
  );
}

function immutableOf(tag: int, values: unknown[]): unknown {
  const list = Arrays.asList_ObjectArray(arrayOf<unknown>(JavaObject, values));
  if (tag === Immutable.list) return List.copyOf(list);
  if (tag === Immutable.set) return JavaSet.copyOf(list);
  if (tag === Immutable.listWithNulls) return list.stream().toList();
  if (tag !== Immutable.map) throw new InvalidObjectException("invalid object");
  const map = new LinkedHashMap<unknown, unknown>();
  for (let i = 0; i < values.length; i += 2) map.put(values[i], values[i + 1]);
  return JavaMap.copyOf(map);
}
