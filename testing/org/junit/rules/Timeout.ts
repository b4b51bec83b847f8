import { defineClass, JavaObject, TimeoutException, TimeUnit, type int, type long } from "../../../../runtime/index.ts";
import { failIfLate } from "../../../support/alarm.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import { Statement } from "../runners/model/Statement.ts";
import { TestRule } from "./TestRule.ts";

export class Timeout extends JavaObject implements TestRule {
  private readonly $milliseconds: number;

  constructor(milliseconds: int);
  constructor(timeout: long, unit: TimeUnit);
  constructor(timeout: int | long, unit: TimeUnit = TimeUnit.MILLISECONDS) {
    super();
    this.$milliseconds = Number(unit.toMillis(BigInt(timeout)));
  }

  static millis(milliseconds: long): Timeout {
    return new Timeout(milliseconds, TimeUnit.MILLISECONDS);
  }

  static seconds(seconds: long): Timeout {
    return new Timeout(seconds, TimeUnit.SECONDS);
  }

  apply(base: Statement, _description: RunnerDescription): Statement {
    const limit = this.$milliseconds;
    const timedOut = (): TimeoutException => new TimeoutException(`test timed out after ${limit} milliseconds`);
    return Statement.$of(() => (limit > 0 ? failIfLate(limit, () => base.evaluate(), timedOut) : base.evaluate()));
  }
}
defineClass(Timeout, "org.junit.rules.Timeout", { implements: [TestRule] });
