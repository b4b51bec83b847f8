import type { int } from "../../../core/primitives.ts";
import { Codec, MALFORMED, type ReadState, UNMAPPABLE } from "./codec.ts";

/** US-ASCII or ISO-8859-1, whose bytes are the code points below a limit. */
export class DirectCodec extends Codec {
  private readonly limit: int;

  constructor(names: string, limit: int) {
    super(names);
    this.limit = limit;
  }

  read(bytes: Int8Array, start: int, _end: int, state: ReadState): int {
    const value = bytes[start] & 0xff;
    return state.found(value < this.limit ? value : MALFORMED, 1);
  }

  write(codePoint: int, bytes: Int8Array, start: int): int {
    bytes[start] = codePoint;
    return codePoint < this.limit ? 1 : 0;
  }
}

/** A charset whose lower half is ASCII, and whose upper half the platform knows. */
export class TableCodec extends Codec {
  private table: readonly int[] | undefined;

  read(bytes: Int8Array, start: int, _end: int, state: ReadState): int {
    return state.found(bytes[start] >= 0 ? bytes[start] : this.upperHalf()[bytes[start] & 0x7f], 1);
  }

  write(codePoint: int, bytes: Int8Array, start: int): int {
    const index = codePoint < 0x80 ? codePoint - 0x80 : this.upperHalf().indexOf(codePoint);
    bytes[start] = index + 0x80;
    return codePoint < 0x80 || index >= 0 ? 1 : 0;
  }

  private upperHalf(): readonly int[] {
    return (this.table ??= this.askPlatform());
  }

  /** The web's tables fill the gaps of the Windows charsets with control characters, and read ISO-8859-9 as one of them. */
  private askPlatform(): int[] {
    const bytes = Uint8Array.from({ length: 0x80 }, (_, i) => i + 0x80);
    // Without `stream`, some versions of Node decode windows-1252 as ISO-8859-1.
    const text = new TextDecoder(this.name).decode(bytes, { stream: true });
    return Array.from(bytes, (byte, i) => {
      if (byte < 0xa0 && this.name.startsWith("ISO")) return byte;
      const c = text.charCodeAt(i);
      return c < 0xa0 || c === 0xfffd || (this.name === "windows-1253" && byte === 0xaa) ? UNMAPPABLE : c;
    });
  }
}
