import { defineClass, JavaObject } from "../../../../runtime/index.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import type { Statement } from "../runners/model/Statement.ts";
import { TestRule } from "./TestRule.ts";

export class RuleChain extends JavaObject implements TestRule {
  /** Outermost first. */
  private readonly rules: readonly TestRule[];

  private constructor(rules: readonly TestRule[]) {
    super();
    this.rules = rules;
  }

  static emptyRuleChain(): RuleChain {
    return new RuleChain([]);
  }

  static outerRule(rule: TestRule): RuleChain {
    return new RuleChain([rule]);
  }

  around(rule: TestRule): RuleChain {
    return new RuleChain([...this.rules, rule]);
  }

  apply(base: Statement, description: RunnerDescription): Statement {
    return this.rules.reduceRight((inner, rule) => rule.apply(inner, description), base);
  }
}
defineClass(RuleChain, "org.junit.rules.RuleChain", { implements: [TestRule] });
