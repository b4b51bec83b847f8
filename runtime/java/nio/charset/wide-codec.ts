import type { int } from "../../../core/primitives.ts";
import { isHighSurrogate, isLowSurrogate } from "../../lang/code-units.ts";
import { BYTE_ORDER_MARK, Codec, INCOMPLETE, MALFORMED, type ReadState } from "./codec.ts";

/** What a UTF-16 or UTF-32 charset does with byte-order marks, beside its default order. */
export interface MarkRules {
  readonly isLittleEndian?: boolean;
  /** A mark of the other order switches to it. */
  readonly detectsOrder?: boolean;
  readonly writesMark?: boolean;
}

/** UTF-16 and UTF-32. */
export class WideCodec extends Codec {
  override readonly unit: int;
  override readonly writesMark: boolean;
  private readonly isLittleEndian: boolean;
  private readonly detectsOrder: boolean;

  constructor(
    names: string,
    unit: int,
    { isLittleEndian = false, detectsOrder = false, writesMark = false }: MarkRules,
  ) {
    super(names);
    this.unit = unit;
    this.writesMark = writesMark;
    this.isLittleEndian = isLittleEndian;
    this.detectsOrder = detectsOrder;
  }

  read(bytes: Int8Array, start: int, end: int, state: ReadState): int {
    if (end - start < this.unit) return INCOMPLETE;
    if (state.isLittleEndian === undefined) {
      const isSwitched = this.detectsOrder && this.unitAt(bytes, start, !this.isLittleEndian) === 0xfeff;
      state.isLittleEndian = this.isLittleEndian !== isSwitched;
      const skipsMark = this.detectsOrder || this.unit === 4;
      if (skipsMark && this.unitAt(bytes, start, state.isLittleEndian) === 0xfeff)
        return state.found(BYTE_ORDER_MARK, this.unit);
    }
    const first = this.unitAt(bytes, start, state.isLittleEndian);
    if (this.unit === 4) return state.found(first >>> 0 > 0x10ffff ? MALFORMED : first, 4);
    if (!isHighSurrogate(first)) return state.found(isLowSurrogate(first) ? MALFORMED : first, 2);
    if (end - start < 4) return INCOMPLETE;
    const second = this.unitAt(bytes, start + 2, state.isLittleEndian);
    return state.found(isLowSurrogate(second) ? ((first - 0xd7c0) << 10) | (second & 0x3ff) : MALFORMED, 4);
  }

  write(codePoint: int, bytes: Int8Array, start: int): int {
    if (this.unit === 2 && codePoint > 0xffff) {
      return (
        this.write(0xd7c0 + (codePoint >> 10), bytes, start) +
        this.write(0xdc00 + (codePoint & 0x3ff), bytes, start + 2)
      );
    }
    for (let i = 0; i < this.unit; i++)
      bytes[start + (this.isLittleEndian ? i : this.unit - 1 - i)] = codePoint >> (8 * i);
    return this.unit;
  }

  private unitAt(bytes: Int8Array, start: int, isLittleEndian: boolean): int {
    let value = 0;
    for (let i = 0; i < this.unit; i++)
      value |= (bytes[start + (isLittleEndian ? i : this.unit - 1 - i)] & 0xff) << (8 * i);
    return value;
  }
}
