import type { int } from "../../core/primitives.ts";
import { NOT_PATH, NOT_REGISTRY_NAME, NOT_SERVER, NOT_URIC, NOT_USER_INFO } from "./uri-characters.ts";
import { URISyntaxException } from "./URISyntaxException.ts";

export interface Server {
  readonly userInfo: string | null;
  readonly host: string;
  readonly port: int;
}

/** All raw. An opaque URI has `opaquePart` and no path. */
export interface UriParts {
  readonly scheme: string | null;
  readonly opaquePart: string | null;
  readonly authority: string | null;
  /** The authority taken apart, if it names a server. */
  readonly server: Server | null;
  readonly path: string | null;
  readonly query: string | null;
  readonly fragment: string | null;
}

export const NO_AUTHORITY = { authority: null, server: null } as const;

const MAX_PORT = 2 ** 31 - 1;

export const parseUri = (input: string, requiresServer: boolean): UriParts =>
  new UriParser(input, requiresServer).parse();

class UriParser {
  private readonly input: string;
  private readonly requiresServer: boolean;

  constructor(input: string, requiresServer: boolean) {
    this.input = input;
    this.requiresServer = requiresServer;
  }

  parse(): UriParts {
    const { input } = this;
    const end = this.find("#", 0, input.length);
    const colon = this.find(":/?", 0, end);
    const scheme = colon < end && input[colon] === ":" ? this.scheme(colon) : null;
    const start = scheme === null ? 0 : colon + 1;
    const rest = scheme === null || input[start] === "/" ? this.hierarchical(start, end) : this.opaque(start, end);
    const fragment = end < input.length ? this.checked(end + 1, input.length, NOT_URIC, "fragment") : null;
    return { scheme, ...rest, fragment };
  }

  private scheme(end: int): string {
    if (end === 0) this.fail("Expected scheme name", 0);
    const legalEnd = this.skip(/[a-z][a-z\d+.-]*/iy, 0, end);
    if (legalEnd < end) this.fail("Illegal character in scheme name", legalEnd);
    return this.input.slice(0, end);
  }

  private opaque(start: int, end: int): Omit<UriParts, "scheme" | "fragment"> {
    if (start === end) this.fail("Expected scheme-specific part", start);
    return { opaquePart: this.checked(start, end, NOT_URIC, "opaque part"), ...NO_AUTHORITY, path: null, query: null };
  }

  private hierarchical(start: int, end: int): Omit<UriParts, "scheme" | "fragment"> {
    let authority: Pick<UriParts, "authority" | "server"> = NO_AUTHORITY;
    let pathStart = start;
    if (this.input.startsWith("//", start)) {
      pathStart = this.find("/?", start + 2, end);
      if (pathStart > start + 2) authority = this.authority(start + 2, pathStart);
      else if (pathStart === this.input.length) this.fail("Expected authority", pathStart);
    }
    const pathEnd = this.find("?", pathStart, end);
    const path = this.checked(pathStart, pathEnd, NOT_PATH, "path");
    const query = pathEnd < end ? this.checked(pathEnd + 1, end, NOT_URIC, "query") : null;
    return { opaquePart: null, ...authority, path, query };
  }

  /** What is no server may still be the name of a registry. */
  private authority(start: int, end: int): Pick<UriParts, "authority" | "server"> {
    const authority = this.input.slice(start, end);
    // The scope of an IPv6 address follows a bare percent sign.
    const mayBeServer = authority.replaceAll("%", "").search(NOT_SERVER) < 0;
    const registryEnd = this.legalEnd(start, end, NOT_REGISTRY_NAME);
    if (mayBeServer) {
      try {
        return { authority, server: this.server(start, end) };
      } catch (error) {
        if (this.requiresServer || registryEnd < end) throw error;
      }
    }
    if (registryEnd < end) this.fail("Illegal character in authority", registryEnd);
    return { authority, server: null };
  }

  private server(start: int, end: int): Server {
    const at = this.find("@", start, end);
    const userInfo = at < end ? this.checked(start, at, NOT_USER_INFO, "user info") : null;
    const hostStart = at < end ? at + 1 : start;
    const hostEnd = this.input[hostStart] === "[" ? this.bracketedHost(hostStart, end) : this.plainHost(hostStart, end);
    if (hostEnd < end && this.input[hostEnd] !== ":") this.fail("Expected port number", hostEnd);
    const port = hostEnd + 1 < end ? this.port(hostEnd + 1, end) : -1;
    return { userInfo, host: this.input.slice(hostStart, hostEnd), port };
  }

  private port(start: int, end: int): int {
    const digitsEnd = this.skip(/\d*/y, start, end);
    if (digitsEnd < end) this.fail("Illegal character in port number", digitsEnd);
    const port = Number(this.input.slice(start, end));
    return port <= MAX_PORT ? port : this.fail("Malformed port number", start);
  }

  /** An IPv4 address or a host name. Returns its end. */
  private plainHost(start: int, limit: int): int {
    const end = this.find(":", start, limit);
    if (end > start && this.ipv4Fault(start, end) === undefined && this.skip(/[\d.]*/y, start, end) === end) return end;
    let position = start;
    let lastLabel = start;
    for (let labelEnd; (labelEnd = this.skip(/[a-z\d][a-z\d-]*/iy, position, end)) > position;) {
      if (this.input[labelEnd - 1] === "-") this.fail("Illegal character in hostname", labelEnd - 1);
      lastLabel = position;
      position = labelEnd;
      if (position === end || this.input[position] !== ".") break;
      position++;
    }
    if (position < end) this.fail("Illegal character in hostname", position);
    if (end === start) this.fail("Expected hostname", start);
    if (lastLabel > start && /\d/.test(this.input[lastLabel])) this.fail("Illegal character in hostname", lastLabel);
    return end;
  }

  /** Where the digits and dots at `start` stop being four bytes, if they do. */
  private ipv4Fault(start: int, limit: int): int | undefined {
    const end = this.skip(/[\d.]*/y, start, limit);
    let position = start;
    for (let count = 0; count < 4; count++) {
      if (count > 0 && (position === end || this.input[position++] !== ".")) return position;
      const digitsEnd = this.skip(/\d*/y, position, end);
      if (digitsEnd === position || Number(this.input.slice(position, digitsEnd)) > 255) return position;
      position = digitsEnd;
    }
    return position < end ? position : undefined;
  }

  /** Returns the position after the closing bracket. */
  private bracketedHost(open: int, limit: int): int {
    const close = this.find("]", open + 1, limit);
    if (close === limit || close === open + 1) this.fail("Expected closing bracket for IPv6 address", close);
    const percent = this.input[open + 1] === "%" ? close : this.find("%", open + 1, close);
    this.ipv6(open + 1, percent);
    if (percent + 1 === close) this.fail("scope id expected", -1);
    const scopeEnd = percent < close ? this.skip(/[\w.]*/y, percent + 1, close) : close;
    if (scopeEnd < close) this.fail("Illegal character in scope id", scopeEnd);
    return close + 1;
  }

  private ipv6(start: int, end: int): void {
    let position = this.hexGroups(start, end);
    const isCompressed = this.input.startsWith("::", position) && position + 2 <= end;
    if (isCompressed) position = position + 2 < end ? this.ipv6Tail(position + 2, end) : end;
    else if (position > start && position < end && this.input[position] === ":") {
      position = this.ipv4(position + 1, end, "IPv4 address");
    }
    if (position < end) this.fail("Malformed IPv6 address", start);
    const groups = this.input.slice(start, end).split(":").filter(Boolean);
    const bytes = groups.reduce((sum, group) => sum + (group.includes(".") ? 4 : 2), 0);
    if (bytes > 16) this.fail("IPv6 address too long", start);
    if (!isCompressed && bytes < 16) this.fail("IPv6 address too short", start);
    if (isCompressed && bytes === 16) this.fail("Malformed IPv6 address", start);
  }

  /** What follows `::`. */
  private ipv6Tail(start: int, end: int): int {
    const position = this.hexGroups(start, end);
    if (position === start) return this.ipv4(start, end, "hex digits or IPv4 address");
    const goesOn = position < end && this.input[position] === ":";
    return goesOn ? this.ipv4(position + 1, end, "hex digits or IPv4 address") : position;
  }

  private ipv4(start: int, limit: int, expected: string): int {
    const end = this.skip(/[\d.]*/y, start, limit);
    if (end === start || end < limit) this.fail(`Expected ${expected}`, start);
    const fault = this.ipv4Fault(start, end);
    return fault === undefined ? end : this.fail("Malformed IPv4 address", fault);
  }

  /** Groups with single colons between them, up to an IPv4 address. */
  private hexGroups(start: int, end: int): int {
    for (let position = start; ;) {
      const groupStart = position === start ? start : position + 1;
      const groupEnd = this.skip(/[\da-f]*/iy, groupStart, end);
      if (groupEnd === groupStart && position > start) this.fail("Expected digits for an IPv6 address", groupStart);
      if (groupEnd === groupStart || this.input[groupEnd] === ".") return position;
      if (groupEnd - groupStart > 4) this.fail("IPv6 hexadecimal digit sequence too long", groupStart);
      position = groupEnd;
      if (this.input[position] !== ":" || this.input[position + 1] === ":") return position;
    }
  }

  private checked(start: int, end: int, illegal: RegExp, part: string): string {
    const legalEnd = this.legalEnd(start, end, illegal);
    return legalEnd < end ? this.fail(`Illegal character in ${part}`, legalEnd) : this.input.slice(start, end);
  }

  /** The first character that is illegal and starts no escape. */
  private legalEnd(start: int, end: int, illegal: RegExp): int {
    const text = this.input.slice(start, end);
    for (const { 0: character, index } of text.matchAll(illegal)) {
      if (character !== "%") return start + index;
      if (!/^%[\da-f]{2}/i.test(text.slice(index, index + 3))) this.fail("Malformed escape pair", start + index);
    }
    return end;
  }

  private find(characters: string, start: int, end: int): int {
    let position = start;
    while (position < end && !characters.includes(this.input[position])) position++;
    return position;
  }

  private skip(sticky: RegExp, start: int, end: int): int {
    sticky.lastIndex = start;
    return sticky.test(this.input) ? Math.min(sticky.lastIndex, end) : start;
  }

  private fail(reason: string, index: int): never {
    throw new URISyntaxException(this.input, reason, index);
  }
}
