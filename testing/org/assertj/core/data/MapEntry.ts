import { defineClass, isInstance, JavaObject, MapEntry, Objects, UnsupportedOperationException, type int } from "../../../../../runtime/index.ts";
import { show } from "../representation.ts";

export class AssertJMapEntry<K, V> extends JavaObject implements MapEntry<K, V> {
  readonly key: K;
  readonly value: V;

  private constructor(key: K, value: V) {
    super();
    this.key = key;
    this.value = value;
  }

  static entry<K, V>(key: K, value: V): AssertJMapEntry<K, V> {
    return new AssertJMapEntry(key, value);
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(_value: V): V {
    throw new UnsupportedOperationException();
  }

  override equals(other: unknown): boolean {
    return isInstance(other, MapEntry) && Objects.equals(this.key, other.getKey()) && Objects.equals(this.value, other.getValue());
  }

  override hashCode(): int {
    return Objects.hashCode(this.key) ^ Objects.hashCode(this.value);
  }

  override toString(): string {
    return show(this);
  }
}
defineClass(AssertJMapEntry, "org.assertj.core.data.MapEntry", { implements: [MapEntry] });
