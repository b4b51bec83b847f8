import { caught, defineClass, JavaObject, Throwable } from "../../../../runtime/index.ts";
import { Failures, isAbort } from "../../../suites/failures.ts";
import { AssumptionViolatedException } from "../AssumptionViolatedException.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import { Statement } from "../runners/model/Statement.ts";
import { TestRule } from "./TestRule.ts";

export abstract class TestWatcher extends JavaObject implements TestRule {
  apply(base: Statement, description: RunnerDescription): Statement {
    return Statement.$of(() => {
      const failures = new Failures();
      failures.attempt(() => this.starting(description));
      failures.attempt(() => {
        try {
          base.evaluate();
        } catch (thrown) {
          const failure = caught(thrown);
          if (failure instanceof AssumptionViolatedException)
            this.skipped_AssumptionViolatedException_Description(failure, description);
          else if (failure instanceof Throwable && !isAbort(failure)) this.failed(failure, description);
          throw failure;
        }
        this.succeeded(description);
      });
      failures.attempt(() => this.finished(description));
      failures.throwFirst();
    });
  }

  starting(_description: RunnerDescription): void {}

  succeeded(_description: RunnerDescription): void {}

  failed(_failure: Throwable, _description: RunnerDescription): void {}

  skipped_AssumptionViolatedException_Description(
    _reason: AssumptionViolatedException,
    _description: RunnerDescription,
  ): void {}

  finished(_description: RunnerDescription): void {}
}
defineClass(TestWatcher, "org.junit.rules.TestWatcher", { implements: [TestRule] });
