// The text forms of IP addresses.
import type { int } from "../../core/primitives.ts";

const LONGEST_V4 = "255.255.255.255".length;
const GROUPS = 8;

/** One to four decimal parts, of which the last fills the remaining bytes. */
export function parseV4(text: string): Uint8Array | undefined {
  if (text.length > LONGEST_V4 || !/^\d+(?:\.\d+){0,3}$/.test(text)) return undefined;
  const parts = text.split(".").map(Number);
  const last = parts.pop() as number;
  if (last >= 256 ** (4 - parts.length) || parts.some((part) => part > 255)) return undefined;
  return Uint8Array.from([24, 16, 8, 0], (shift, i) => parts[i] ?? last >>> shift);
}

/** The form of RFC 4291, perhaps in brackets, perhaps with a numeric scope. */
export function parseV6(literal: string): { bytes: Uint8Array; scope: int | undefined } | undefined {
  const match = /^([\da-f:.]+)(?:%(\d+))?$/i.exec(withoutBrackets(literal));
  if (!match || Number(match[2]) > 0x7fffffff) return undefined;
  const text = match[1].replace(/(?<=:)\d+(?:\.\d+){3}$/, (tail) => {
    const bytes = parseV4(tail);
    return bytes ? formatGroups(bytes) : tail;
  });
  const [head, tail, extra] = text.split("::").map((half) => (half === "" ? [] : half.split(":")));
  const missing = GROUPS - head.length - (tail?.length ?? 0);
  if (extra || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill("0"), ...(tail ?? [])];
  if (!groups.every((group) => /^0*[\da-f]{1,4}$/i.test(group))) return undefined;
  const bytes = Uint8Array.from(groups.map((group) => parseInt(group, 16)).flatMap((value) => [value >> 8, value]));
  return { bytes, scope: match[2] === undefined ? undefined : Number(match[2]) };
}

export function formatGroups(bytes: Uint8Array): string {
  return Array.from({ length: bytes.length / 2 }, (_, i) => (bytes[2 * i] * 256 + bytes[2 * i + 1]).toString(16)).join(
    ":",
  );
}

export const withoutBrackets = (text: string): string => text.replace(/^\[(.*)\]$/, "$1");
