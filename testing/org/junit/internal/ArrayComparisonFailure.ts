import { AssertionError, defineClass, type int } from "../../../../runtime/index.ts";

export class ArrayComparisonFailure extends AssertionError {
  readonly #heading: string;
  readonly #indexes: int[];

  constructor(message: string | null, cause: AssertionError, index: int) {
    super(null, cause);
    this.#heading = message ?? "";
    this.#indexes = [index];
  }

  addDimension(index: int): void {
    this.#indexes.unshift(index);
  }

  override getMessage(): string {
    const element = this.#indexes.map((index) => `[${index}]`).join("");
    return `${this.#heading}arrays first differed at element ${element}; ${this.getCause()!.getMessage()}`;
  }

  override toString(): string {
    return this.getMessage();
  }
}
defineClass(ArrayComparisonFailure, "org.junit.internal.ArrayComparisonFailure");
