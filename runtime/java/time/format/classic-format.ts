import { defineClass } from "../../../core/define.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import type { StringBuffer } from "../../lang/StringBuffer.ts";
import type { FieldPosition } from "../../text/FieldPosition.ts";
import { Format } from "../../text/Format.ts";
import { ParseException } from "../../text/ParseException.ts";
import type { ParsePosition } from "../../text/ParsePosition.ts";
import { Objects } from "../../util/Objects.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalQueryLike } from "../temporal/TemporalQuery.ts";
import type { DateTimeFormatter } from "./DateTimeFormatter.ts";
import { DateTimeParseException } from "./DateTimeParseException.ts";

/** A DateTimeFormatter as a `java.text.Format`. */
export class ClassicFormat extends Format {
  private readonly formatter: DateTimeFormatter;
  private readonly query: TemporalQueryLike<unknown>;

  constructor(formatter: DateTimeFormatter, query: TemporalQueryLike<unknown>) {
    super();
    this.formatter = formatter;
    this.query = query;
  }

  format_Object_StringBuffer_FieldPosition(
    value: unknown,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer {
    Objects.requireNonNull(value, "obj");
    if (!(value instanceof TemporalAccessor))
      throw new IllegalArgumentException("Format target must implement TemporalAccessor");
    position.setBeginIndex(0);
    position.setEndIndex(0);
    try {
      return result.append(this.formatter.format(value));
    } catch (thrown) {
      throw thrown instanceof RuntimeException ? new IllegalArgumentException(thrown.getMessage(), thrown) : thrown;
    }
  }

  override parseObject(text: string): unknown {
    try {
      return this.formatter.parse_CharSequence_TemporalQuery(text, this.query);
    } catch (thrown) {
      throw thrown instanceof DateTimeParseException
        ? new ParseException(thrown.getMessage(), thrown.getErrorIndex())
        : thrown;
    }
  }

  parseObject_String_ParsePosition(text: string, position: ParsePosition): unknown {
    Objects.requireNonNull(text, "text");
    try {
      return this.formatter.parse_CharSequence_ParsePosition(text, position).query(this.query);
    } catch (thrown) {
      if (!(thrown instanceof DateTimeException || thrown instanceof IndexOutOfBoundsException)) throw thrown;
      if (position.getErrorIndex() < 0) position.setErrorIndex(0);
      return null;
    }
  }
}
defineClass(ClassicFormat, "java.time.format.DateTimeFormatter$ClassicFormat");
