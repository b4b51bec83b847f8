import { defineClass } from "../../../../runtime/index.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import { TestWatcher } from "./TestWatcher.ts";

export class TestName extends TestWatcher {
  private $name: string | null = null;

  override starting(description: RunnerDescription): void {
    this.$name = description.getMethodName();
  }

  getMethodName(): string | null {
    return this.$name;
  }
}
defineClass(TestName, "org.junit.rules.TestName");
