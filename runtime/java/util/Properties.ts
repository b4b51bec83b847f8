import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { InputStream } from "../io/InputStream.ts";
import { IOException } from "../io/IOException.ts";
import type { OutputStream } from "../io/OutputStream.ts";
import type { PrintStream } from "../io/PrintStream.ts";
import type { PrintWriter } from "../io/PrintWriter.ts";
import type { Reader } from "../io/Reader.ts";
import type { Writer } from "../io/Writer.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { JavaString } from "../lang/String.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { widenBytes } from "../nio/charset/codec.ts";
import type { Collection } from "./Collection.ts";
import { ConcurrentHashMap } from "./concurrent/ConcurrentHashMap.ts";
import { JavaDate } from "./Date.ts";
import type { Enumeration } from "./Enumeration.ts";
import { forward, mapLookups } from "./forwarding.ts";
import { HashMap } from "./HashMap.ts";
import { Hashtable } from "./Hashtable.ts";
import { IteratorEnumeration } from "./iterator-enumeration.ts";
import type { JavaMap } from "./Map.ts";
import type { MapEntry } from "./MapEntry.ts";
import { commentLines, entryLine, parseEntries } from "./properties-text.ts";
import type { JavaSet } from "./Set.ts";
import { SynchronizedCollection, SynchronizedSet } from "./synchronized-collections.ts";
import { UnmodifiableSet } from "./unmodifiable-collections.ts";

const INITIAL_CAPACITY = 8;
const LISTED_LENGTH = 40;

/** As on the JVM, the entries live in a `ConcurrentHashMap`, which decides their order, and the inherited table is idle. */
export class Properties extends Hashtable<unknown, unknown> {
  defaults: Properties | null;
  private $map: ConcurrentHashMap<unknown, unknown>;

  constructor(source: int | Properties | null = null) {
    super(0);
    this.defaults = typeof source === "number" ? null : source;
    this.$map = new ConcurrentHashMap(typeof source === "number" ? source : INITIAL_CAPACITY);
  }

  getProperty(key: string): string | null {
    const value = this.$map.get(key);
    return typeof value === "string" ? value : (this.defaults?.getProperty(key) ?? null);
  }

  getProperty_String_String(key: string, defaultValue: string | null): string | null {
    return this.getProperty(key) ?? defaultValue;
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  propertyNames(): Enumeration<unknown> {
    return this.$collect(new Hashtable<string, unknown>(), false).keys();
  }

  stringPropertyNames(): JavaSet<string> {
    return new UnmodifiableSet(this.$collect(new HashMap<string, unknown>(), true).keySet());
  }

  load_Reader(reader: Reader): void {
    if (reader === null) throw new NullPointerException("reader parameter is null");
    this.$load(reader.readAllAsString());
  }

  load_InputStream(stream: InputStream): void {
    if (stream === null) throw new NullPointerException("inStream parameter is null");
    const bytes = stream.readAllBytes();
    this.$load(widenBytes(bytes, 0, 0, bytes.length));
  }

  store_Writer_String(writer: Writer, comments: string | null): void {
    nonNull(writer).write_String(this.$text(comments, false));
    writer.flush();
  }

  store_OutputStream_String(stream: OutputStream, comments: string | null): void {
    const bytes = Int8Array.from(this.$text(comments, true), (character) => character.charCodeAt(0));
    nonNull(stream).write_byteArray_int_int(bytes, 0, bytes.length);
    stream.flush();
  }

  save(stream: OutputStream, comments: string | null): void {
    try {
      this.store_OutputStream_String(stream, comments);
    } catch (failure) {
      if (!(failure instanceof IOException)) throw failure;
    }
  }

  list_PrintStream(out: PrintStream): void {
    for (const line of this.$listing()) out.println(line);
  }

  list_PrintWriter(out: PrintWriter): void {
    for (const line of this.$listing()) out.println(line);
  }

  override keys(): Enumeration<unknown> {
    return new IteratorEnumeration(this.$map.keySet().iterator());
  }

  override elements(): Enumeration<unknown> {
    return new IteratorEnumeration(this.$map.values().iterator());
  }

  override keySet(): JavaSet<unknown> {
    return new SynchronizedSet(this.$map.keySet());
  }

  override values(): Collection<unknown> {
    return new SynchronizedCollection(this.$map.values());
  }

  override entrySet(): JavaSet<MapEntry<unknown, unknown>> {
    return new PropertyEntries(this.$map.entrySet());
  }

  override rehash(): void {}

  override clone(): unknown {
    const copy = super.clone() as Properties;
    copy.$map = new ConcurrentHashMap(this.$map);
    return copy;
  }

  private $load(text: string): void {
    for (const [key, value] of parseEntries(text)) this.put(key, value);
  }

  private $text(comments: string | null, asciiOnly: boolean): string {
    const entrySet = this.entrySet();
    const entries = Array.from(entrySet, (entry) => [asString(entry.getKey()), asString(entry.getValue())]);
    // A subclass that gives its own entries chooses their order.
    if (entrySet instanceof PropertyEntries) entries.sort(([first], [second]) => (first < second ? -1 : 1));
    const head = (comments === null ? "" : commentLines(comments)) + commentLines(new JavaDate().toString());
    return head + entries.map(([key, value]) => entryLine(key, value, asciiOnly)).join("");
  }

  private *$listing(): Generator<string> {
    yield "-- listing properties --";
    for (const entry of this.$collect(new HashMap<string, unknown>(), false).entrySet()) {
      const value = asString(entry.getValue());
      yield `${entry.getKey()}=${value.length > LISTED_LENGTH ? `${value.slice(0, LISTED_LENGTH - 3)}...` : value}`;
    }
  }

  /** Puts the defaults, and then the entries that hide them, into `target`. */
  private $collect<M extends JavaMap<string, unknown>>(target: M, stringsOnly: boolean): M {
    this.defaults?.$collect(target, stringsOnly);
    for (const entry of this.entrySet()) {
      const key = entry.getKey();
      const value = entry.getValue();
      if (!stringsOnly || (typeof key === "string" && typeof value === "string")) target.put(asString(key), value);
    }
    return target;
  }
}
forward(Properties, "$map", [
  ...mapLookups,
  "clear",
  "compute",
  "computeIfAbsent",
  "computeIfPresent",
  "contains",
  "forEach",
  "forEach$",
  "merge",
  "put",
  "putAll",
  "putIfAbsent",
  "remove",
  "remove_Object_Object",
  "replace",
  "replace_Object_Object_Object",
  "replaceAll",
  "toString",
]);
defineClass(Properties, "java.util.Properties");

function asString(value: unknown): string {
  return cast<string>(value, JavaString);
}

class PropertyEntries extends SynchronizedSet<MapEntry<unknown, unknown>> {
  override add(): boolean {
    throw new UnsupportedOperationException();
  }

  override addAll(): boolean {
    throw new UnsupportedOperationException();
  }
}
defineClass(PropertyEntries, "java.util.Properties$EntrySet");
