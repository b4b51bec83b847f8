import type { int } from "../../core/primitives.ts";
import type { StringBuffer } from "../lang/StringBuffer.ts";
import type { FieldPosition } from "./FieldPosition.ts";
import type { FormatField } from "./Format.ts";

export interface Span {
  readonly field: FormatField;
  /** What a `FieldPosition` without an attribute calls the field, or -1. */
  readonly id: int;
  readonly value: unknown;
  readonly start: int;
  readonly end: int;
}

/** Formatted text that knows where its fields are. */
export class MarkedText {
  text: string = "";
  readonly spans: Span[] = [];

  add(text: string, field?: FormatField, id: int = -1): this {
    const start = this.text.length;
    this.text += text;
    if (field !== undefined) this.mark(start, field, id);
    return this;
  }

  addAll({ text, spans }: MarkedText, keepsFields: boolean): void {
    const offset = this.text.length;
    this.text += text;
    if (keepsFields)
      for (const span of spans) this.spans.push({ ...span, start: offset + span.start, end: offset + span.end });
  }

  /** Makes a field of all from `start` on. */
  mark(start: int, field: FormatField, id: int = -1, value: unknown = field): void {
    this.spans.push({ field, id, value, start, end: this.text.length });
  }

  /** Sets `position` to the first field that it asks for and that is not empty, or else to the last. */
  appendTo(result: StringBuffer, position: FieldPosition): StringBuffer {
    const offset = result.length();
    let found: Span | undefined;
    for (const span of this.spans) {
      if (found?.start === found?.end && position.$matches(span.field, span.id)) found = span;
    }
    position.setBeginIndex(found === undefined ? 0 : offset + found.start);
    position.setEndIndex(found === undefined ? 0 : offset + found.end);
    return result.append(this.text);
  }
}
