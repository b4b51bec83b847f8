import { defineClass, JavaObject } from "../../../../runtime/index.ts";
import { Failures } from "../../../suites/failures.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import { Statement } from "../runners/model/Statement.ts";
import { TestRule } from "./TestRule.ts";

export abstract class ExternalResource extends JavaObject implements TestRule {
  apply(base: Statement, _description: RunnerDescription): Statement {
    return Statement.$of(() => {
      this.before();
      const failures = new Failures();
      failures.attempt(() => base.evaluate());
      failures.attempt(() => this.after());
      failures.throwFirst();
    });
  }

  before(): void {}

  after(): void {}
}
defineClass(ExternalResource, "org.junit.rules.ExternalResource", { implements: [TestRule] });
