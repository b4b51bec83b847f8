/** JUnit 4's rules. */
import type { ExternalResource } from "../org/junit/rules/ExternalResource.ts";
import type { TestRule } from "../org/junit/rules/TestRule.ts";
import { RunnerDescription } from "../org/junit/runner/Description.ts";
import { Statement } from "../org/junit/runners/model/Statement.ts";
import type { Scope, Subject } from "./scope.ts";

/** The first rule is the innermost. */
export function runUnderRules(rules: readonly unknown[], { className, displayName }: Subject, test: () => void): void {
  const description = RunnerDescription.$of(className, displayName);
  (rules as TestRule[]).reduce((base, rule) => rule.apply(base, description), Statement.$of(test)).evaluate();
}

/** Vitest runs the tests one by one, so a class rule cannot be a call around them all. */
export function startClassRule(rule: unknown, scope: Scope): void {
  const resource = rule as ExternalResource;
  resource.before();
  scope.defer(() => resource.after());
}
