/** Joins the parts of a URI into its text. */
import type { int } from "../../core/primitives.ts";
import { NOT_PATH, NOT_SERVER, NOT_URIC, NOT_USER_INFO, quote } from "./uri-characters.ts";
import type { UriParts } from "./uri-parser.ts";
import { URISyntaxException } from "./URISyntaxException.ts";

type Part = string | null;

const around = (before: string, part: Part, after: string = ""): string => (part === null ? "" : before + part + after);

const quoted = (part: Part, illegal: RegExp): Part => part && quote(part, illegal);

const authorityOf = ({ authority, server }: UriParts): Part =>
  server ? around("", server.userInfo, "@") + server.host + (server.port < 0 ? "" : `:${server.port}`) : authority;

const schemeSpecificPartOf = ({ opaquePart, path, query }: UriParts, authority: Part): string =>
  opaquePart ?? around("//", authority) + around("", path) + around("?", query);

export const textOf = (parts: UriParts): string =>
  around("", parts.scheme, ":") + schemeSpecificPartOf(parts, authorityOf(parts)) + around("#", parts.fragment);

export function serverText(userInfo: Part, host: string, port: int): string {
  const needsBrackets = host.includes(":") && !host.startsWith("[") && !host.endsWith("]");
  const portText = port === -1 ? "" : `:${port}`;
  return around("", quoted(userInfo, NOT_USER_INFO), "@") + (needsBrackets ? `[${host}]` : host) + portText;
}

/** Quotes all but an IPv6 address that follows `lead`. */
function quotedBesideAddress(text: Part, lead: string, illegal: RegExp): Part {
  if (text === null) return null;
  const addressEnd = text.startsWith(`${lead}[`) && text.includes(":") ? text.indexOf("]") + 1 : 0;
  // The JVM drops a scheme-specific part whose address is not closed.
  if (lead !== "" && text.startsWith(`${lead}[`) && addressEnd === 0) return "";
  return text.slice(0, addressEnd) + quote(text.slice(addressEnd), illegal);
}

export const authorityText = (authority: Part): Part => quotedBesideAddress(authority, "", NOT_SERVER);

/** The authority is quoted already. */
export function hierarchicalText(scheme: Part, authority: Part, path: Part, query: Part, fragment: Part): string {
  const text = textOf({
    scheme,
    opaquePart: null,
    authority,
    server: null,
    path: quoted(path, NOT_PATH),
    query: quoted(query, NOT_URIC),
    fragment: quoted(fragment, NOT_URIC),
  });
  if (scheme !== null && path && !path.startsWith("/"))
    throw new URISyntaxException(text, "Relative path in absolute URI");
  return text;
}

export const opaqueText = (scheme: Part, specificPart: Part, fragment: Part): string =>
  around("", scheme, ":") +
  around("", quotedBesideAddress(specificPart, "//", NOT_URIC)) +
  around("#", quoted(fragment, NOT_URIC));

/** Drops `.` and empty segments, and each `..` with the segment before it. */
export function normalizePath(path: string): string {
  const segments = path.split("/");
  const kept: string[] = [];
  let endsInSlash = false;
  for (const segment of segments) {
    const goesUp = segment === ".." && kept.length > 0 && kept.at(-1) !== "..";
    endsInSlash = segment === "" || segment === "." || goesUp;
    if (goesUp) kept.pop();
    else if (!endsInSlash) kept.push(segment);
  }
  const isAbsolute = path.startsWith("/");
  // A first segment with a colon would be read as a scheme.
  if (!isAbsolute && kept[0]?.includes(":") && kept[0] !== segments[0]) kept.unshift(".");
  return (isAbsolute ? "/" : "") + kept.join("/") + (endsInSlash && kept.length > 0 ? "/" : "");
}
