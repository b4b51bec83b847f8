import { cast } from "../../core/casts.ts";
import { arrayType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { definedTypes } from "../../core/type-info.ts";
import { ClassLoader } from "../lang/ClassLoader.ts";
import { JavaObject } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import { candidatesOf, type Candidate } from "./bundle-lookup.ts";
import type { Enumeration } from "./Enumeration.ts";
import { HashSet } from "./HashSet.ts";
import { IteratorEnumeration } from "./iterator-enumeration.ts";
import { FixedIterator } from "./iterators.ts";
import { Locale } from "./Locale.ts";
import { MissingResourceException } from "./MissingResourceException.ts";
import { PropertyResourceBundle } from "./PropertyResourceBundle.ts";
import type { JavaSet } from "./Set.ts";

const bundlesByName = new Map<string, ResourceBundle | null>();

export abstract class ResourceBundle extends JavaObject {
  parent: ResourceBundle | null = null;
  private $ownKeys: JavaSet<string> | undefined;
  private $origin: { readonly baseName: string; readonly locale: Locale } | undefined;

  static getBundle(baseName: string, locale: Locale = Locale.getDefault(), loader?: ClassLoader): ResourceBundle {
    nonNull(baseName);
    if (loader !== undefined) nonNull(loader);
    const wanted = candidatesOf(locale);
    const found = ResourceBundle.$chain(baseName, wanted);
    // The root alone does not do while the default locale may have a bundle.
    const isEnough = found !== null && (wanted.length === 1 || !found.getLocale()!.equals(Locale.ROOT));
    const bundle = isEnough ? found : ResourceBundle.$chain(baseName, candidatesOf(Locale.getDefault()));
    if (bundle !== null) return bundle;
    const message = `Can't find bundle for base name ${baseName}, locale ${locale}`;
    throw new MissingResourceException(message, `${baseName}_${locale}`, "");
  }

  static clearCache(loader?: ClassLoader): void {
    if (loader !== undefined) nonNull(loader);
    bundlesByName.clear();
  }

  /** The most specific bundle that exists, with the others as its ancestors. */
  private static $chain(baseName: string, candidates: readonly Candidate[]): ResourceBundle | null {
    return candidates.reduceRight<ResourceBundle | null>((parent, { suffix, locale }) => {
      const name = baseName + suffix;
      const key = `${baseName} ${suffix}`;
      if (!bundlesByName.has(key)) {
        const bundle = load(name);
        if (bundle !== null) bundle.$origin = { baseName, locale: locale() };
        if (bundle?.parent === null) bundle.setParent(parent);
        bundlesByName.set(key, bundle);
      }
      return bundlesByName.get(key) ?? parent;
    }, null);
  }

  abstract handleGetObject(key: string): unknown;

  abstract getKeys(): Enumeration<string>;

  getBaseBundleName(): string | null {
    return this.$origin?.baseName ?? null;
  }

  getLocale(): Locale | null {
    return this.$origin?.locale ?? null;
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

/** A class goes before a properties file. */
function load(name: string): ResourceBundle | null {
  const type = definedTypes.get(name)?.type;
  if (type?.prototype instanceof ResourceBundle) return new (type as unknown as new () => ResourceBundle)();
  const stream = ClassLoader.getSystemResourceAsStream(`${name.replaceAll(".", "/")}.properties`);
  return stream && new PropertyResourceBundle(stream);
}

function remaining(enumeration: Enumeration<string>): string[] {
  const keys: string[] = [];
  while (enumeration.hasMoreElements()) keys.push(enumeration.nextElement());
  return keys;
}
