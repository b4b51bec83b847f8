import { defineClass, JavaObject, type JavaIterable } from "../../../runtime/index.ts";
import { HamcrestDescription } from "./Description.ts";
import type { SelfDescribing } from "./SelfDescribing.ts";
import { valuesText, valueText } from "./value-text.ts";

export class StringDescription extends JavaObject implements HamcrestDescription {
  private $text: string = "";

  constructor() {
    super();
  }

  static override toString(value?: SelfDescribing): string {
    return value === undefined ? super.toString() : StringDescription.asString(value);
  }

  static asString(value: SelfDescribing): string {
    return new StringDescription().appendDescriptionOf(value).toString();
  }

  appendText(text: string | null): HamcrestDescription {
    this.$text += text;
    return this;
  }

  appendDescriptionOf(value: SelfDescribing): HamcrestDescription {
    value.describeTo(this);
    return this;
  }

  appendValue(value: unknown): HamcrestDescription {
    return this.appendText(valueText(value));
  }

  appendValueList_String_String_String_ObjectArray(
    start: string,
    separator: string,
    end: string,
    values: unknown[],
  ): HamcrestDescription {
    return this.appendText(start + valuesText(values, separator) + end);
  }

  appendValueList_String_String_String_Iterable(
    start: string,
    separator: string,
    end: string,
    values: JavaIterable<unknown>,
  ): HamcrestDescription {
    return this.appendText(start + valuesText(values, separator) + end);
  }

  appendList(start: string, separator: string, end: string, values: JavaIterable<SelfDescribing>): HamcrestDescription {
    return this.appendText(start + [...values].map(StringDescription.asString).join(separator) + end);
  }

  override toString(): string {
    return this.$text;
  }
}
defineClass(StringDescription, "org.hamcrest.StringDescription", { implements: [HamcrestDescription] });
