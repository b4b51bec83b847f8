import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable, compareTo } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { hashCode, JavaObject } from "../lang/Object.ts";
import { quote, unquote } from "./uri-characters.ts";
import { NO_AUTHORITY, parseUri, type UriParts } from "./uri-parser.ts";
import { authorityText, hierarchicalText, normalizePath, opaqueText, serverText, textOf } from "./uri-text.ts";
import { URISyntaxException } from "./URISyntaxException.ts";

type Part = string | null;
type Arguments =
  | [string]
  | [Part, Part, Part]
  | [Part, Part, Part, Part]
  | [Part, Part, Part, Part, Part]
  | [Part, Part, Part, int, Part, Part, Part];

export class URI extends JavaObject implements Comparable<URI> {
  private text: string;
  private parts: UriParts;

  constructor(text: string);
  constructor(scheme: Part, schemeSpecificPart: Part, fragment: Part);
  constructor(scheme: Part, host: Part, path: Part, fragment: Part);
  constructor(scheme: Part, authority: Part, path: Part, query: Part, fragment: Part);
  constructor(scheme: Part, userInfo: Part, host: Part, port: int, path: Part, query: Part, fragment: Part);
  constructor(...args: Arguments) {
    super();
    this.text = join(args);
    this.parts = parseUri(this.text, args.length === 4 || args.length === 7);
  }

  static create(text: string): URI {
    try {
      return new URI(text);
    } catch (error) {
      throw error instanceof URISyntaxException ? new IllegalArgumentException(error.getMessage(), error) : error;
    }
  }

  /** The text of a derived URI need not parse to its parts. */
  private static of(parts: UriParts): URI {
    const uri = new URI("");
    uri.parts = parts;
    uri.text = textOf(parts);
    return uri;
  }

  parseServerAuthority(): URI {
    if (this.parts.authority !== null && this.parts.server === null) parseUri(this.text, true);
    return this;
  }

  normalize(): URI {
    const { path } = this.parts;
    const normal = path && normalizePath(path);
    return normal === path ? this : URI.of({ ...this.parts, path: normal });
  }

  resolve(reference: URI | string): URI {
    const other = typeof reference === "string" ? URI.create(reference) : reference;
    const [base, child] = [this.parts, other.parts];
    if (child.path === null || base.path === null || child.scheme !== null) return other;
    if (child.authority !== null) return URI.of({ ...child, scheme: base.scheme });
    const { query, fragment } = child;
    if (child.path === "" && query === null && fragment !== null) {
      return fragment === base.fragment ? this : URI.of({ ...base, fragment });
    }
    if (child.path.startsWith("/")) return URI.of({ ...base, path: child.path, query, fragment });
    const folder = base.path.slice(0, base.path.lastIndexOf("/") + 1);
    const needsRoot = folder === "" && child.path !== "" && this.isAbsolute();
    return URI.of({ ...base, path: normalizePath((needsRoot ? "/" : folder) + child.path), query, fragment });
  }

  relativize(other: URI): URI {
    const [base, child] = [this.parts, other.parts];
    if (child.path === null || base.path === null) return other;
    if (lower(base.scheme) !== lower(child.scheme) || canonical(base.authority) !== canonical(child.authority))
      return other;
    const [basePath, path] = [normalizePath(base.path), normalizePath(child.path)];
    const prefix = basePath === path || basePath.endsWith("/") ? basePath : `${basePath}/`;
    if (!path.startsWith(prefix)) return other;
    return URI.of({ ...child, ...NO_AUTHORITY, scheme: null, path: path.slice(prefix.length) });
  }

  getScheme(): string | null {
    return this.parts.scheme;
  }

  isAbsolute(): boolean {
    return this.parts.scheme !== null;
  }

  isOpaque(): boolean {
    return this.parts.path === null;
  }

  getRawSchemeSpecificPart(): string {
    const { scheme, fragment } = this.parts;
    return this.text.slice(
      scheme === null ? 0 : scheme.length + 1,
      fragment === null ? undefined : -fragment.length - 1,
    );
  }

  getSchemeSpecificPart(): string {
    return unquote(this.getRawSchemeSpecificPart(), true);
  }

  getRawAuthority(): string | null {
    return this.parts.authority;
  }

  getAuthority(): string | null {
    return unquote(this.parts.authority, true);
  }

  getRawUserInfo(): string | null {
    return this.parts.server?.userInfo ?? null;
  }

  getUserInfo(): string | null {
    return unquote(this.getRawUserInfo());
  }

  getHost(): string | null {
    return this.parts.server?.host ?? null;
  }

  getPort(): int {
    return this.parts.server?.port ?? -1;
  }

  getRawPath(): string | null {
    return this.parts.path;
  }

  getPath(): string | null {
    return unquote(this.parts.path);
  }

  getRawQuery(): string | null {
    return this.parts.query;
  }

  getQuery(): string | null {
    return unquote(this.parts.query);
  }

  getRawFragment(): string | null {
    return this.parts.fragment;
  }

  getFragment(): string | null {
    return unquote(this.parts.fragment);
  }

  compareTo(other: URI): int {
    const [a, b] = [this.parts, other.parts];
    const by = (part: (parts: UriParts) => Part): int => compare(canonical(part(a)), canonical(part(b)));
    const byAuthority = (): int =>
      a.server && b.server
        ? by(({ server }) => server!.userInfo) ||
          compare(lower(a.server.host), lower(b.server.host)) ||
          a.server.port - b.server.port
        : by(({ authority }) => authority);
    return (
      compare(lower(a.scheme), lower(b.scheme)) ||
      by(({ opaquePart }) => opaquePart) ||
      byAuthority() ||
      by(({ path }) => path) ||
      by(({ query }) => query) ||
      by(({ fragment }) => fragment)
    );
  }

  override equals(other: unknown): boolean {
    return other instanceof URI && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    const { scheme, fragment, opaquePart, path, query, authority, server } = this.parts;
    const addLetters = (start: int, text: Part): int =>
      [...(lower(text) ?? "")].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, start);
    const hash = [fragment, opaquePart, path, query, server ? server.userInfo : authority].reduce(
      (sum: int, part) => (part === null ? sum : (Math.imul(sum, 127) + hashCode(canonical(part))) | 0),
      addLetters(0, scheme),
    );
    return server ? (addLetters(hash, server.host) + Math.imul(1949, server.port)) | 0 : hash;
  }

  override toString(): string {
    return this.text;
  }

  toASCIIString(): string {
    return quote(this.text.normalize("NFC"), /[^\0-\x7f]/gu);
  }
}
defineClass(URI, "java.net.URI", { implements: [Comparable, Serializable] });

function join(args: Arguments): string {
  switch (args.length) {
    case 1:
      return nonNull(args[0]);
    case 3:
      return opaqueText(...args);
    case 4:
      return join([args[0], null, args[1], -1, args[2], null, args[3]]);
    case 5:
      return hierarchicalText(args[0], authorityText(args[1]), args[2], args[3], args[4]);
    case 7: {
      const [scheme, userInfo, host, port, ...rest] = args;
      return hierarchicalText(scheme, host === null ? null : serverText(userInfo, host, port), ...rest);
    }
  }
}

const lower = (text: Part): Part => text && text.toLowerCase();

/** The case of an escape's digits does not matter. */
const canonical = (text: Part): Part => text && text.replace(/%../g, (escape) => escape.toUpperCase());

/** An absent part comes first. */
const compare = (a: Part, b: Part): int =>
  a === null || b === null ? Number(a !== null) - Number(b !== null) : compareTo(a, b);
