// The JVM's further charsets. Their tables are large, so only `includeCharsets` brings them into a bundle.
import type { int } from "../../../core/primitives.ts";
import { untranslated } from "../../../core/untranslated.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Codec, INCOMPLETE, MALFORMED, UNMAPPABLE, type ReadState, type Recorded } from "./codec.ts";
import { addCodecs } from "./codecs.ts";
import { readFourBytes, startsFourBytes, writeFourBytes, type Run } from "./four-byte-sequences.ts";
import { PACKED_TABLES, RECORDED_CHARSETS } from "./recorded-charsets-data.ts";
import { BRANCH_STEP, MALFORMED_STEP, readTables, UNMAPPABLE_STEP, type Tables } from "./recorded-tables.ts";

export interface RecordedCharset extends Recorded {
  readonly names: string;
  /** Its range among the tokens. A charset with shift states, very many long sequences or combined characters has none. */
  readonly table?: readonly [int, int];
  readonly fourBytes?: readonly Run[];
}

let isIncluded = false;

export function includeCharsets(): void {
  if (!isIncluded) addCodecs(RECORDED_CHARSETS.map((each) => new RecordedCodec(each)));
  isIncluded = true;
}

class RecordedCodec extends Codec {
  override readonly recorded: RecordedCharset;
  private known: Tables | undefined;

  constructor(recorded: RecordedCharset) {
    super(recorded.names);
    this.recorded = recorded;
  }

  read(bytes: Int8Array, start: int, end: int, state: ReadState): int {
    const { fourBytes } = this.recorded;
    if (fourBytes && startsFourBytes(bytes, start, end)) return readFourBytes(fourBytes, bytes, start, end, state);
    const { steps } = this.tables();
    for (let at = start, node = 0; at < end;) {
      const step = steps[(node << 8) | (bytes[at++] & 0xff)];
      if (step >= 0) return state.found(step, at - start);
      if (-step <= UNMAPPABLE_STEP) return state.found(MALFORMED, -step - MALFORMED_STEP);
      if (-step < BRANCH_STEP) return state.found(UNMAPPABLE, -step - UNMAPPABLE_STEP);
      node = -step - BRANCH_STEP;
    }
    return INCOMPLETE;
  }

  write(codePoint: int, bytes: Int8Array, start: int): int {
    const sequence = this.tables().sequences.get(codePoint) || 1;
    if (sequence === 1) return writeFourBytes(this.recorded.fourBytes ?? [], codePoint, bytes, start);
    const count = (31 - Math.clz32(sequence)) >> 3;
    for (let i = 0; i < count; i++) bytes[start + i] = sequence >> (8 * (count - 1 - i));
    return count;
  }

  override replacement(): Int8Array {
    if (this.recorded.decodesOnly) throw new UnsupportedOperationException();
    return Int8Array.from(this.recorded.replacement ?? this.refuse());
  }

  private tables(): Tables {
    return (this.known ??= readTables(PACKED_TABLES, this.recorded.table ?? this.refuse()));
  }

  private refuse(): never {
    return untranslated(`The javats runtime cannot convert text in the charset ${this.name}.`);
  }
}
