import { cast } from "../../core/casts.ts";
import { arrayType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { JavaObject } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import type { Enumeration } from "./Enumeration.ts";
import { HashSet } from "./HashSet.ts";
import { IteratorEnumeration } from "./iterator-enumeration.ts";
import { FixedIterator } from "./iterators.ts";
import type { Locale } from "./Locale.ts";
import { MissingResourceException } from "./MissingResourceException.ts";
import type { JavaSet } from "./Set.ts";

/** `getBundle` needs a class path, so a bundle is always one that the program made, and has no name or locale. */
export abstract class ResourceBundle extends JavaObject {
  parent: ResourceBundle | null = null;
  private $ownKeys: JavaSet<string> | undefined;

  abstract handleGetObject(key: string): unknown;

  abstract getKeys(): Enumeration<string>;

  getBaseBundleName(): string | null {
    return null;
  }

  getLocale(): Locale | null {
    return null;
  }

  setParent(parent: ResourceBundle | null): void {
    this.parent = parent;
  }

  getObject(key: string): unknown {
    const value = this.handleGetObject(key) ?? this.parent?.getObject(key) ?? null;
    if (value !== null) return value;
    const name = this.getClass().getName();
    throw new MissingResourceException(`Can't find resource for bundle ${name}, key ${key}`, name, key);
  }

  getString(key: string): string {
    return cast<string>(this.getObject(key), JavaString);
  }

  getStringArray(key: string): string[] {
    return cast<string[]>(this.getObject(key), arrayType(JavaString));
  }

  containsKey(key: string): boolean {
    nonNull(key);
    return this.$lineage().some((bundle) => bundle.handleKeySet().contains(key));
  }

  keySet(): JavaSet<string> {
    const keys = new HashSet<string>();
    for (const bundle of this.$lineage()) keys.addAll(bundle.handleKeySet());
    return keys;
  }

  handleKeySet(): JavaSet<string> {
    if (this.$ownKeys !== undefined) return this.$ownKeys;
    const keys = new HashSet<string>();
    for (const key of remaining(this.getKeys())) if (this.handleGetObject(key) !== null) keys.add(key);
    return (this.$ownKeys = keys);
  }

  /** The given keys, then those of the parent that they do not hide. */
  $keysAfter(own: JavaSet<string>): Enumeration<string> {
    const inherited = this.parent === null ? [] : remaining(this.parent.getKeys());
    return new IteratorEnumeration(new FixedIterator([...own, ...inherited.filter((key) => !own.contains(key))]));
  }

  private $lineage(): ResourceBundle[] {
    return [this, ...(this.parent?.$lineage() ?? [])];
  }
}
defineClass(ResourceBundle, "java.util.ResourceBundle");

function remaining(enumeration: Enumeration<string>): string[] {
  const keys: string[] = [];
  while (enumeration.hasMoreElements()) keys.push(enumeration.nextElement());
  return keys;
}
