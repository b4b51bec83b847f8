import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "./CharSequence.ts";
import { Comparable } from "./Comparable.ts";
import { AbstractStringBuilder } from "./string-building.ts";

export class StringBuffer extends AbstractStringBuilder implements Comparable<StringBuffer> {
  compareTo(other: StringBuffer): int {
    return CharSequence.compare(this, cast(other, StringBuffer));
  }
}
defineClass(StringBuffer, "java.lang.StringBuffer", { implements: [Serializable, Comparable] });
