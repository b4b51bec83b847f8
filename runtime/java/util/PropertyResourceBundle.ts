import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { InputStream } from "../io/InputStream.ts";
import { Reader } from "../io/Reader.ts";
import { widenBytes } from "../nio/charset/codec.ts";
import type { Enumeration } from "./Enumeration.ts";
import { HashMap } from "./HashMap.ts";
import type { JavaMap } from "./Map.ts";
import { parseEntries } from "./properties-text.ts";
import { Properties } from "./Properties.ts";
import { ResourceBundle } from "./ResourceBundle.ts";
import type { JavaSet } from "./Set.ts";

export class PropertyResourceBundle extends later(() => ResourceBundle) {
  private readonly $contents: HashMap<string, unknown>;

  constructor(source: InputStream | Reader) {
    super();
    const properties = new Properties();
    const text = source instanceof Reader ? source.readAllAsString() : decoded(nonNull(source).readAllBytes());
    for (const [key, value] of parseEntries(text)) properties.put(key, value);
    this.$contents = new HashMap(properties as JavaMap<string, unknown>);
  }

  handleGetObject(key: string): unknown {
    return this.$contents.get(nonNull(key));
  }

  getKeys(): Enumeration<string> {
    return this.$keysAfter(this.$contents.keySet());
  }

  override handleKeySet(): JavaSet<string> {
    return this.$contents.keySet();
  }
}
defineClass(PropertyResourceBundle, "java.util.PropertyResourceBundle");

/** UTF-8, or ISO-8859-1 if the bytes are not that. */
function decoded(bytes: Int8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return widenBytes(bytes, 0, 0, bytes.length);
  }
}
