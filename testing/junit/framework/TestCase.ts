import { defineClass, type int } from "../../../runtime/index.ts";
import { thrownBy } from "../../support/throwables.ts";
import { FrameworkAssert } from "./Assert.ts";
import { FrameworkAssertionFailedError } from "./AssertionFailedError.ts";

export abstract class TestCase extends FrameworkAssert {
  #name: string | null;

  constructor(name: string | null = null) {
    super();
    this.#name = name;
  }

  getName(): string | null {
    return this.#name;
  }

  setName(name: string | null): void {
    this.#name = name;
  }

  countTestCases(): int {
    return 1;
  }

  setUp(): void {}

  tearDown(): void {}

  runTest(): void {
    if (this.#name === null) throw new FrameworkAssertionFailedError("TestCase.fName cannot be null");
    const method: unknown = Reflect.get(this, this.#name);
    if (typeof method !== "function") throw new FrameworkAssertionFailedError(`Method "${this.#name}" not found`);
    method.call(this);
  }

  runBare(): void {
    this.setUp();
    const [first, second] = [thrownBy(() => this.runTest()), thrownBy(() => this.tearDown())];
    if (first ?? second) throw first ?? second;
  }

  override toString(): string {
    return `${this.getName()}(${this.getClass().getName()})`;
  }
}
defineClass(TestCase, "junit.framework.TestCase");
