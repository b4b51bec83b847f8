/** A link's fragment, which no server sees: `#v1=`, then the JSON of `Shared`, raw-deflated, in base64url. */

export interface Shared {
  readonly source: string;
  readonly arguments: string;
}

const PREFIX = "#v1=";
/** A short link could otherwise unpack to more than the page can hold. */
const MAX_BYTES = 2 ** 21;

export async function encodeLink(shared: Shared): Promise<string> {
  const packed = new Blob([JSON.stringify(shared)]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined if the fragment is damaged, too large, or of another version. */
export async function decodeLink(fragment: string): Promise<Shared | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      size += chunk.length;
      if (size > MAX_BYTES) controller.error(new RangeError("The link is too large."));
      else controller.enqueue(chunk);
    },
  });
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
    const unpacked = packed.pipeThrough(new DecompressionStream("deflate-raw")).pipeThrough(limit);
    const { source, arguments: line = "" } = (await new Response(unpacked).json()) as Record<string, unknown>;
    return typeof source === "string" && typeof line === "string" ? { source, arguments: line } : undefined;
  } catch {
    return undefined;
  }
}
