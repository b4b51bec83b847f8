/** Resources are part of the program's modules, so they are there wherever it runs. */
import { BufferedInputStream } from "../io/BufferedInputStream.ts";
import { ByteArrayInputStream } from "../io/ByteArrayInputStream.ts";
import type { InputStream } from "../io/InputStream.ts";
import type { JavaURL } from "../net/URL.ts";
import { IteratorEnumeration } from "../util/iterator-enumeration.ts";
import { FixedIterator } from "../util/iterators.ts";
import { ClassLoader } from "./ClassLoader.ts";

/** A string stands for its UTF-8 bytes. */
type Content = string | { readonly base64: string };

interface ResourceOptions {
  /** These hide the others of the same name, as a build's test resources do. */
  readonly isTest?: boolean;
  /** `resourceUrl`, in a program that asks for URLs. The others need no file system. */
  readonly url?: (root: ResourceRoot, name: string) => JavaURL;
}

/** One entry of the class path. */
export class ResourceRoot {
  readonly contents: ReadonlyMap<string, Content>;
  readonly url: ResourceOptions["url"];

  constructor(contents: ReadonlyMap<string, Content>, url: ResourceOptions["url"]) {
    this.contents = contents;
    this.url = url;
  }

  has(name: string): boolean {
    return name === "" || this.contents.has(name.replace(/\/$/, "")) || this.namesIn(name).length > 0;
  }

  /** A folder reads as its listing. */
  bytesOf(name: string): Int8Array {
    const content =
      this.contents.get(name.replace(/\/$/, "")) ??
      this.namesIn(name)
        .map((each) => `${each}\n`)
        .join("");
    if (typeof content !== "string") return Int8Array.from(atob(content.base64), (unit) => unit.charCodeAt(0));
    return new Int8Array(new TextEncoder().encode(content));
  }

  open(name: string): InputStream {
    return new BufferedInputStream(new ByteArrayInputStream(this.bytesOf(name)));
  }

  private namesIn(folder: string): string[] {
    const prefix = folder.replace(/(?<=[^/])$/, "/");
    const inside = [...this.contents.keys()].filter((name) => name.startsWith(prefix));
    return [...new Set(inside.map((name) => name.slice(prefix.length).split("/")[0]))];
  }
}

const roots: ResourceRoot[] = [];

export function defineResources(
  contents: readonly (readonly [name: string, content: Content])[],
  options: ResourceOptions = {},
): void {
  roots.splice(options.isTest ? 0 : roots.length, 0, new ResourceRoot(new Map(contents), options.url));
  ClassLoader.getSystemClassLoader().$classPath = {
    open: (name) => findAll(name, (root, found) => () => root.open(found))[0]?.() ?? null,
    locate: (name) =>
      new IteratorEnumeration(new FixedIterator(findAll(name, (root, found) => root.url?.(root, found) ?? []).flat())),
  };
}

function findAll<T>(name: string, use: (root: ResourceRoot, found: string) => T): T[] {
  const found = normalized(name);
  return found === undefined ? [] : roots.filter((root) => root.has(found)).map((root) => use(root, found));
}

/** Undefined for a name that leaves the class path. */
function normalized(name: string): string | undefined {
  if (name.startsWith("/")) return undefined;
  const kept: string[] = [];
  for (const part of name.split("/")) {
    if (part === ".." && kept.pop() === undefined) return undefined;
    if (!/^\.{0,2}$/.test(part)) kept.push(part);
  }
  return kept.join("/") + (kept.length > 0 && /\/\.{0,2}$/.test(name) ? "/" : "");
}
