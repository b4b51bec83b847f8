import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { counted, ruleError } from "./java-rule.ts";

export const incompatibleTypes = (span: Span, from: string, to: string): Diagnostic =>
  ruleError("JT2101", span, `Expected ${to}, but this is ${from}.`, `Give a value of type ${to}, or change the type.`);

export const lossyConversion = (span: Span, from: string, to: string): Diagnostic =>
  ruleError(
    "JT2102",
    span,
    `Converting ${from} to ${to} may lose information.`,
    `Declare the target as ${from}, or cast with (${to}) if the loss is intended.`,
  );

export const impossibleCast = (span: Span, from: string, to: string): Diagnostic =>
  ruleError("JT2103", span, `A value of type ${from} can never be ${to}.`, "Check both types; neither fits the other.");

export const badOperands = (span: Span, operator: string, types: readonly string[]): Diagnostic =>
  ruleError(
    "JT2104",
    span,
    `The operator ${operator} does not apply to ${types.join(" and ")}.`,
    "Convert the operands to types that it takes.",
  );

/** `expected` is a kind of type, such as "an array". */
export const wrongKindOfType = (span: Span, expected: string, found: string): Diagnostic =>
  ruleError("JT2105", span, `Expected ${expected}, but this is ${found}.`, `Use ${expected} here.`);

export const voidValue = (span: Span): Diagnostic =>
  ruleError("JT2106", span, "This method returns no value.", "Call it in a statement of its own.");

export const notAVariable = (span: Span): Diagnostic =>
  ruleError("JT2107", span, "This cannot be assigned to.", "Assign to a variable, a field or an array element.");

export const typeArgumentCount = (span: Span, name: string, expected: number, found: number): Diagnostic =>
  ruleError(
    "JT2108",
    span,
    `${name} takes ${counted(expected, "type argument")}, not ${found}.`,
    expected === 0 ? "Remove the angle brackets." : "Give one for each type parameter.",
  );

export const typeArgumentOutOfBounds = (span: Span, argument: string, bound: string): Diagnostic =>
  ruleError("JT2109", span, `${argument} is not within the bound ${bound}.`, `Use a subtype of ${bound}.`);

export const cannotInferVariable = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2110",
    span,
    `Cannot infer the type of ${name} from its initializer.`,
    "Write the type in place of var.",
  );

export const notReifiable = (span: Span, type: string): Diagnostic =>
  ruleError("JT2111", span, `${type} is not fully known at run time.`, "Use a raw type or unbounded wildcards.");

export const notConstant = (span: Span): Diagnostic =>
  ruleError("JT2112", span, "A case label must be a constant.", "Use a literal, a constant variable or a pattern.");

export const duplicateCase = (span: Span): Diagnostic =>
  ruleError("JT2113", span, "This switch already has that label.", "Remove one of the two.");

export const componentCount = (span: Span, name: string, expected: number, found: number): Diagnostic =>
  ruleError(
    "JT2114",
    span,
    `${name} has ${counted(expected, "component")}, not ${found}.`,
    "Give a pattern for each; _ matches anything.",
  );

export const missingValue = (span: Span, expected: string): Diagnostic =>
  ruleError("JT2115", span, `This must give ${expected}.`, "Give one on every path, or throw.");

export const unexpectedValue = (span: Span): Diagnostic =>
  ruleError("JT2116", span, "No value can be returned here.", "Remove the value, or change the return type.");
