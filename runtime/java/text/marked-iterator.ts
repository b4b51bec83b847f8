import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { HashMap } from "../util/HashMap.ts";
import { HashSet } from "../util/HashSet.ts";
import type { JavaMap } from "../util/Map.ts";
import { Objects } from "../util/Objects.ts";
import type { JavaSet } from "../util/Set.ts";
import {
  AttributedCharacterIterator,
  type AttributedCharacterIteratorAttribute as Attribute,
} from "./AttributedCharacterIterator.ts";
import type { MarkedText, Span } from "./marked-text.ts";
import { StringCharacterIterator } from "./StringCharacterIterator.ts";

/** What `formatToCharacterIterator` returns. */
export class MarkedIterator extends StringCharacterIterator implements AttributedCharacterIterator {
  private readonly spans: readonly Span[];

  constructor({ text, spans }: MarkedText) {
    super(text);
    this.spans = spans.filter(({ start, end }) => start < end);
  }

  getRunStart(): int {
    return this.runEdge(this.getAllAttributeKeys(), -1);
  }

  getRunStart_Attribute(attribute: Attribute): int {
    return this.runEdge([attribute], -1);
  }

  getRunStart_Set(attributes: JavaSet<Attribute>): int {
    return this.runEdge(attributes, -1);
  }

  getRunLimit(): int {
    return this.runEdge(this.getAllAttributeKeys(), 1);
  }

  getRunLimit_Attribute(attribute: Attribute): int {
    return this.runEdge([attribute], 1);
  }

  getRunLimit_Set(attributes: JavaSet<Attribute>): int {
    return this.runEdge(attributes, 1);
  }

  getAttributes(): JavaMap<Attribute, unknown> {
    const attributes = new HashMap<Attribute, unknown>();
    for (const { field, value, start, end } of this.spans)
      if (start <= this.getIndex() && this.getIndex() < end) attributes.put(field, value);
    return attributes;
  }

  getAttribute(attribute: Attribute): unknown {
    return this.valueAt(attribute, this.getIndex());
  }

  getAllAttributeKeys(): JavaSet<Attribute> {
    const keys = new HashSet<Attribute>();
    for (const { field } of this.spans) keys.add(field);
    return keys;
  }

  private valueAt(attribute: Attribute, index: int): unknown {
    return (
      this.spans.findLast(({ field, start, end }) => field === attribute && start <= index && index < end)?.value ??
      null
    );
  }

  private runEdge(attributes: Iterable<Attribute>, step: 1 | -1): int {
    if (this.getIndex() === this.getEndIndex()) return this.getIndex();
    const isInRun = (index: int): boolean =>
      index >= 0 &&
      index < this.getEndIndex() &&
      [...attributes].every((attribute) =>
        Objects.equals(this.valueAt(attribute, index), this.getAttribute(attribute)),
      );
    let edge = this.getIndex();
    while (isInRun(edge + step)) edge += step;
    return step < 0 ? edge : edge + 1;
  }
}
defineClass(MarkedIterator, "java.text.AttributedString$AttributedStringIterator", {
  implements: [AttributedCharacterIterator],
});
