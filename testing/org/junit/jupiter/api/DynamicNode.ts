import { defineClass, JavaObject, Optional, stringOf, type URI } from "../../../../../runtime/index.ts";
import { notBlank } from "../../platform/commons/preconditions.ts";

export abstract class DynamicNode extends JavaObject {
  readonly #displayName: string;
  readonly #source: URI | null;

  protected constructor(displayName: string, source: URI | null) {
    super();
    this.#displayName = notBlank(displayName, "displayName");
    this.#source = source;
  }

  getDisplayName(): string {
    return this.#displayName;
  }

  getTestSourceUri(): Optional<URI> {
    return Optional.ofNullable(this.#source);
  }

  override toString(): string {
    const source = stringOf(this.#source);
    return `${this.getClass().getSimpleName()} [displayName = '${this.#displayName}', testSourceUri = ${source}]`;
  }
}
defineClass(DynamicNode, "org.junit.jupiter.api.DynamicNode");
