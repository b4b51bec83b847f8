import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { JavaObject } from "../lang/Object.ts";

function required(text: CharSequence | string | null, role: string): string {
  if (text === null) throw new NullPointerException(`The ${role} must not be null`);
  return text.toString();
}

export class StringJoiner extends JavaObject {
  private readonly prefix: string;
  private readonly delimiter: string;
  private readonly suffix: string;
  private emptyValue: string | undefined;
  /** The elements and the delimiters between them; undefined before the first element. */
  private joined: string | undefined;

  constructor(delimiter: CharSequence | string);
  constructor(delimiter: CharSequence | string, prefix: CharSequence | string, suffix: CharSequence | string);
  constructor(
    delimiter: CharSequence | string,
    prefix: CharSequence | string = "",
    suffix: CharSequence | string = "",
  ) {
    super();
    this.prefix = required(prefix, "prefix");
    this.delimiter = required(delimiter, "delimiter");
    this.suffix = required(suffix, "suffix");
  }

  setEmptyValue(emptyValue: CharSequence | string): StringJoiner {
    this.emptyValue = required(emptyValue, "empty value");
    return this;
  }

  add(element: CharSequence | string | null): StringJoiner {
    const text = stringOf(element);
    this.joined = this.joined === undefined ? text : this.joined + this.delimiter + text;
    return this;
  }

  merge(other: StringJoiner): StringJoiner {
    return other.joined === undefined ? this : this.add(other.joined);
  }

  length(): int {
    return this.toString().length;
  }

  override toString(): string {
    if (this.joined === undefined) return this.emptyValue ?? this.prefix + this.suffix;
    return this.prefix + this.joined + this.suffix;
  }
}
defineClass(StringJoiner, "java.util.StringJoiner");
