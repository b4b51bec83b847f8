import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "./CharSequence.ts";
import { Comparable } from "./Comparable.ts";
import { AbstractStringBuilder } from "./string-building.ts";

export class StringBuilder extends AbstractStringBuilder implements Comparable<StringBuilder> {
  compareTo(other: StringBuilder): int {
    return CharSequence.compare(this, cast(other, StringBuilder));
  }
}
defineClass(StringBuilder, "java.lang.StringBuilder", { implements: [Serializable, Comparable] });
