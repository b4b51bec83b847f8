import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { counted, ruleError } from "./java-rule.ts";

const MOST_LISTED = 6;

export const notApplicable = (
  span: Span,
  name: string,
  args: readonly string[],
  known: readonly string[],
): Diagnostic =>
  ruleError(
    "JT2201",
    span,
    args.length === 0 ? `${name} needs arguments.` : `${name} cannot take the arguments (${args.join(", ")}).`,
    `Declared: ${known.slice(0, MOST_LISTED).join(", ")}${known.length > MOST_LISTED ? ", and more" : ""}.`,
  );

export const ambiguousCall = (span: Span, methods: readonly string[]): Diagnostic =>
  ruleError("JT2202", span, `This is ambiguous: ${methods.join(" and ")} fit.`, "Cast an argument to choose one.");

export const cannotInfer = (span: Span): Diagnostic =>
  ruleError("JT2203", span, "No type arguments make this call fit.", "Write them out to see which one conflicts.");

export const notInstantiable = (span: Span, name: string, reason: string): Diagnostic =>
  ruleError("JT2204", span, `${name} cannot be instantiated: ${reason}.`, "Name a concrete class.");

export const abstractSuperCall = (span: Span, method: string): Diagnostic =>
  ruleError("JT2205", span, `${method} is abstract, so super cannot call it.`, "Remove the call.");

export const notFunctional = (span: Span, target: string | undefined): Diagnostic =>
  ruleError(
    "JT2206",
    span,
    target ? `${target} is not a functional interface.` : "A lambda or method reference needs a target type.",
    "Assign it or cast it to an interface with one abstract method.",
  );

export const lambdaArity = (span: Span, method: string, expected: number): Diagnostic =>
  ruleError("JT2207", span, `This lambda must take ${counted(expected, "parameter")}.`, `It implements ${method}.`);

export const genericLambda = (span: Span, method: string): Diagnostic =>
  ruleError("JT2208", span, `A lambda cannot implement the generic ${method}.`, "Use a method reference or a class.");

export const unresolvedReference = (span: Span, name: string, parameters: readonly string[]): Diagnostic =>
  ruleError(
    "JT2209",
    span,
    `No single ${name} fits the parameters (${parameters.join(", ")}).`,
    "Write a lambda that makes the call that you mean.",
  );
