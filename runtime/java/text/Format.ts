import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { JavaObject } from "../lang/Object.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import {
  type AttributedCharacterIterator,
  AttributedCharacterIteratorAttribute,
} from "./AttributedCharacterIterator.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { MarkedIterator } from "./marked-iterator.ts";
import { MarkedText } from "./marked-text.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";

export abstract class Format extends JavaObject {
  format(value: unknown): string {
    return this.format_Object_StringBuffer_FieldPosition(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  abstract format_Object_StringBuffer_FieldPosition(
    value: unknown,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer;

  formatToCharacterIterator(value: unknown): AttributedCharacterIterator {
    return new MarkedIterator(this.$markFields(nonNull(value)));
  }

  /** The text with its fields, of which a format has none unless it says so. */
  $markFields(value: unknown): MarkedText {
    return new MarkedText().add(this.format(value));
  }

  parseObject(source: string): unknown {
    const position = new ParsePosition(0);
    const result = this.parseObject_String_ParsePosition(source, position);
    if (position.getIndex() === 0)
      throw new ParseException("Format.parseObject(String) failed", position.getErrorIndex());
    return result;
  }

  abstract parseObject_String_ParsePosition(source: string, position: ParsePosition): unknown;

  clone(): unknown {
    return cloneObject(this);
  }
}
defineClass(Format, "java.text.Format", { implements: [Serializable, Cloneable] });

export class FormatField extends AttributedCharacterIteratorAttribute {}
defineClass(FormatField, "java.text.Format$Field");
