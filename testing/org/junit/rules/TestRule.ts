import { defineInterface, JavaInterface, lambda, type JavaObject } from "../../../../runtime/index.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import type { Statement } from "../runners/model/Statement.ts";

export interface TestRule extends JavaObject {
  apply(base: Statement, description: RunnerDescription): Statement;
}
export abstract class TestRule extends JavaInterface {
  static lambda(apply: (base: Statement, description: RunnerDescription) => Statement): TestRule {
    return lambda(TestRule, "apply", apply);
  }
}
defineInterface(TestRule, "org.junit.rules.TestRule");
