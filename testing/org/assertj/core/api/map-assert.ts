import { LinkedHashMap, TreeMap, type int, type JavaMap, type MapEntry } from "../../../../../runtime/index.ts";
import { SizedAssert } from "./sized-assert.ts";
import { lacking, mismatch, notExactly, nothingSought, notOnly } from "./group-failures.ts";
import { areEqual, distinct } from "./values.ts";
import { AssertJMapEntry } from "../data/MapEntry.ts";
import { message } from "../representation.ts";

type Entry = MapEntry<unknown, unknown>;

export class MapAssert<K, V> extends SizedAssert<JavaMap<K, V>> {
  containsKey(key: unknown): this {
    return this.containsKeys(key);
  }

  containsKeys(...keys: unknown[]): this {
    if (keys.length === 0) return this.$judgeEntries(nothingSought, []);
    const missing = distinct(keys.filter((key) => !this.$present().containsKey(key)));
    return this.$relate(
      missing.length === 0,
      missing.length === 1 ? "to contain key" : "to contain keys",
      missing.length === 1 ? missing[0] : missing,
      "",
    );
  }

  doesNotContainKey(key: unknown): this {
    return this.$relate(!this.$present().containsKey(key), "not to contain key", key, "");
  }

  containsValue(value: unknown): this {
    return this.$relate(this.$present().containsValue(value), "to contain value", value, "");
  }

  doesNotContainValue(value: unknown): this {
    return this.$relate(!this.$present().containsValue(value), "not to contain value", value, "");
  }

  containsOnlyKeys(...keys: unknown[]): this {
    const map = this.$present();
    const rest = this.$copy();
    for (const key of keys) rest.remove(key);
    const failure = mismatch(
      () => message`\nExpecting actual:\n  ${this.$actual}\nto contain only following keys:\n  ${keys}\n`,
      distinct(keys.filter((key) => !map.containsKey(key))),
      [...rest.keySet()],
      [
        "but could not find the following keys",
        "keys not found:\n  []\nand keys not expected",
        "keys not found",
        "and keys not expected",
      ],
    );
    return failure ? this.$check(false, failure) : this;
  }

  containsEntry(key: unknown, value: unknown): this {
    return this.contains(AssertJMapEntry.entry(key, value));
  }

  doesNotContainEntry(key: unknown, value: unknown): this {
    const entry = AssertJMapEntry.entry(key, value);
    return this.$check(
      !this.$has(entry),
      () => message`\nExpecting\n  ${this.$actual}\nnot to contain\n  ${[entry]}\nbut found\n  ${[entry]}\n`,
    );
  }

  containsAllEntriesOf(other: JavaMap<unknown, unknown>): this {
    return other.isEmpty() ? this.isNotNull() : this.contains(...other.entrySet());
  }

  contains(...entries: Entry[]): this {
    if (entries.length === 0) return this.$judgeEntries(nothingSought, []);
    const map = this.$present();
    const absent = entries.filter((entry) => !this.$has(entry));
    return this.$check(absent.length === 0, () => {
      const missing = absent.filter((entry) => !map.containsKey(entry.getKey()));
      const different = absent
        .filter((entry) => !missing.includes(entry))
        .map((entry) => message`${entry.getKey()}=${map.get(entry.getKey())} (expected: ${entry.getValue()})`);
      const parts = [
        ...(missing.length > 0 ? [message`could not find the following map entries:\n  ${missing}`] : []),
        ...(different.length > 0
          ? [`the following map entries had different values:\n  [${different.join(", ")}]`]
          : []),
      ];
      return message`\nExpecting map:\n  ${map}\nto contain entries:\n  ${entries}\nbut ` + parts.join("\nand ");
    });
  }

  containsOnly(...entries: Entry[]): this {
    return this.$judgeEntries(notOnly, entries);
  }

  containsExactly(...entries: Entry[]): this {
    if (entries.length > 0) this.$checkSameSize(entries.length, entries);
    return this.$judgeEntries(notExactly, entries);
  }

  containsExactlyEntriesOf(other: JavaMap<unknown, unknown>): this {
    return this.containsExactly(...other.entrySet());
  }

  containsExactlyInAnyOrderEntriesOf(other: JavaMap<unknown, unknown>): this {
    return this.containsOnly(...other.entrySet());
  }

  $size(): int {
    return this.$present().size();
  }

  $has(entry: Entry): boolean {
    return this.$present().containsKey(entry.getKey()) && areEqual(this.$actual.get(entry.getKey()), entry.getValue());
  }

  /** One that finds keys as the actual map does. */
  $copy(): JavaMap<K, V> {
    const map = this.$present();
    return map instanceof TreeMap ? (map.clone() as JavaMap<K, V>) : new LinkedHashMap(map);
  }

  $judgeEntries(failureFor: typeof lacking, entries: readonly Entry[]): this {
    const comparable = (entry: Entry): Entry => AssertJMapEntry.entry(entry.getKey(), entry.getValue());
    const group = {
      actual: this.$actual,
      elements: [...this.$present().entrySet()].map(comparable),
      name: "map",
      elementName: "map entries",
    };
    const failure = failureFor(group, entries.map(comparable));
    return failure ? this.$check(false, failure) : this;
  }
}
