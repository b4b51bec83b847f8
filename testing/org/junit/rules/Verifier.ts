import { defineClass, JavaObject } from "../../../../runtime/index.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import { Statement } from "../runners/model/Statement.ts";
import { TestRule } from "./TestRule.ts";

export abstract class Verifier extends JavaObject implements TestRule {
  apply(base: Statement, _description: RunnerDescription): Statement {
    return Statement.$of(() => {
      base.evaluate();
      this.verify();
    });
  }

  verify(): void {}
}
defineClass(Verifier, "org.junit.rules.Verifier", { implements: [TestRule] });
