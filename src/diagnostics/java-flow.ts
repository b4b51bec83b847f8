/** JT26xx: assignment and reachability. JT27xx: switches and checked exceptions. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { ruleError } from "./java-rule.ts";

export const unassignedVariable = (span: Span, name: string): Diagnostic =>
  ruleError("JT2601", span, `${name} might not have a value yet.`, "Assign it on every path that leads here.");

export const unassignedField = (span: Span, name: string, isStatic: boolean): Diagnostic =>
  ruleError(
    "JT2602",
    span,
    `The final field ${name} might be left without a value.`,
    `Give it an initializer, or assign it on every path through ${isStatic ? "a static block" : "each constructor"}.`,
  );

export const finalAssigned = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2603",
    span,
    `${name} is final, so it cannot be assigned here.`,
    "Keep the new value in another variable, or declare this one so that it can change.",
  );

export const finalAssignedTwice = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2604",
    span,
    `${name} is final, and might already have a value.`,
    "Assign it only once on each path, and not in a loop that can repeat.",
  );

export type FinalUser = "a lambda" | "an inner class" | "a guard" | "a try resource";

export const notEffectivelyFinal = (span: Span, name: string, user: FinalUser): Diagnostic =>
  ruleError(
    "JT2605",
    span,
    `${name} can change, so ${user} cannot use it.`,
    "Copy it to a variable that is assigned only once, or keep the changing value inside an object.",
  );

export const unreachableStatement = (span: Span): Diagnostic =>
  ruleError("JT2606", span, "This statement can never run.", "Remove it, or change the jump or loop before it.");

export const missingReturn = (span: Span, method: string, type: string): Diagnostic =>
  ruleError(
    "JT2607",
    span,
    `${method} can reach its end without returning a value.`,
    `Return a value of type ${type}, or throw, on every path.`,
  );

export const abruptInitializer = (span: Span): Diagnostic =>
  ruleError(
    "JT2608",
    span,
    "This initializer can never reach its end.",
    "Put the throw or the endless loop under a condition.",
  );

export const missingYield = (span: Span): Diagnostic =>
  ruleError(
    "JT2609",
    span,
    "This case can reach its end without giving the switch a value.",
    "End every path with yield or throw.",
  );

export const notExhaustive = (span: Span, missing: string): Diagnostic =>
  ruleError("JT2701", span, `This switch does not cover ${missing}.`, "Add the missing cases, or a default.");

export const dominatedLabel = (span: Span, by: string): Diagnostic =>
  ruleError(
    "JT2702",
    span,
    `This label cannot follow ${by}, which matches all that it does.`,
    "Move it up, or remove it.",
  );

export const secondCatchAll = (span: Span): Diagnostic =>
  ruleError(
    "JT2703",
    span,
    "This switch has both a default and a pattern that matches everything.",
    "Remove one of them.",
  );

export const fallThroughPattern = (span: Span): Diagnostic =>
  ruleError(
    "JT2704",
    span,
    "The variables of this pattern would have no value when another label matches.",
    "End the earlier case with break, or write the cases with arrows.",
  );

export const mixedLabels = (span: Span): Diagnostic =>
  ruleError(
    "JT2705",
    span,
    "These labels cannot share a case.",
    "A case has constants, or one pattern, or patterns without variables, or null, or null and default.",
  );

export const falseGuard = (span: Span): Diagnostic =>
  ruleError("JT2706", span, "This guard is always false.", "Remove the case.");

export const unreportedException = (span: Span, type: string, hint: string): Diagnostic =>
  ruleError("JT2707", span, `This can throw the checked exception ${type}, which nothing handles.`, hint);

export const neverThrown = (span: Span, type: string): Diagnostic =>
  ruleError("JT2708", span, `Nothing in the try block can throw ${type}.`, "Stop catching it here.");

export const alreadyCaught = (span: Span, type: string, by: string): Diagnostic =>
  ruleError(
    "JT2709",
    span,
    `${type} is already caught as ${by}.`,
    "Remove it, or catch it in a clause of its own before the wider one.",
  );
